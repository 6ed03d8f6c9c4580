import org.rastergrade.spi.*;

public class MidpointCurve implements ParabolaRasterizer {
    public void drawParabola(int vx, int vy, int p, int height, Plotter out) {
        int x = 0, y = 0;
        for (;;) {
            out.plot(vx + x, vy + y);
            out.plot(vx - x, vy + y);
            if (y == height) return;
            boolean first = x + 1 < p;
            long d = first ? f(2 * x + 2, 2 * y + 1, p) : f(2 * x + 1, 2 * y + 2, p);
            out.decision(d);
            if (first) { x++; if (d > 0) y++; }
            else { y++; if (d < 0) x++; }
        }
    }

    static long f(long twiceX, long twiceY, long p) { return twiceX * twiceX - 4 * p * twiceY; }
}

// mistake branches-swapped: if (d < 0) ==> if (d > 0)
// mistake one-region: x + 1 < p ==> true
