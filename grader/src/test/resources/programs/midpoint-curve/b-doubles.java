import org.rastergrade.spi.*;

public class MidpointCurve implements ParabolaRasterizer {
    public void drawParabola(int vx, int vy, int p, int height, Plotter out) {
        int x = 0, y = 0;
        double d = 1 - p;
        out.plot(vx, vy);
        while (x < p && y < height) {
            out.decision(d);
            if (d < 0) d += 2 * x + 3; else { d += 2 * x + 3 - 2 * p; y++; }
            x++;
            out.plot(vx + x, vy + y); out.plot(vx - x, vy + y);
        }
        d = (x + 0.5) * (x + 0.5) - 2 * p * (y + 1);
        while (y < height) {
            out.decision(d);
            if (d > 0) d -= 2 * p; else { d += 2 * x + 2 - 2 * p; x += 1; }
            y += 1;
            out.plot(vx + x, vy + y); out.plot(vx - x, vy + y);
        }
    }
}

// mistake integer-division: (x + 0.5) * (x + 0.5) ==> (x + 1 / 2) * (x + 1 / 2)
// mistake other: x < p && y < height ==> x < p
