import org.rastergrade.spi.*;

public class MidpointEllipse implements EllipseRasterizer {
    public void drawEllipse(int cx, int cy, int rx, int ry, Plotter out) {
        long rx2 = rx * rx, ry2 = ry * ry;
        int x = 0, y = ry;
        long p = Math.round(ry2 - rx2 * ry + rx2 / 4.0);
        put(cx, cy, 0, ry, out);
        while (ry2 * x < rx2 * y) {
            out.decision(p);
            p += p < 0 ? ry2 * (2 * x + 3) : ry2 * (2 * x + 3) + rx2 * (2 - 2 * y--);
            x++;
            put(cx, cy, x, y, out);
        }
        p = Math.round(ry2 * Math.pow(x + 0.5, 2) + rx2 * Math.pow(y - 1, 2) - rx2 * ry2);
        while (y > 0) {
            out.decision(p);
            if (p > 0) p += rx2 * (3 - 2 * y);
            else { p += rx2 * (3 - 2 * y) + ry2 * (2 * x + 2); x += 1; }
            y -= 1;
            put(cx, cy, x, y, out);
        }
    }

    static void put(int cx, int cy, int x, int y, Plotter out) {
        for (int s : new int[] {1, -1}) { out.plot(cx + s * x, cy + y); out.plot(cx + s * x, cy - y); }
    }
}

// mistake overflow: long rx2 ==> int rx2
// mistake one-region: while (y > 0) ==> while (y < 0)
// mistake update-order: x++; ==> &&& p += p < 0 ==> x++; p += p < 0
// mistake axis-pixel-missing: put(cx, cy, 0, ry, out); ==>
// mistake wrong-increment: ry2 * (2 * x + 3) : ry2 * (2 * x + 3) + rx2 ==> rx2 * (2 * x + 3) : rx2 * (2 * x + 3) + ry2
