import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointLine implements LineRasterizer {
    /** Twice f at the midpoint (u + 1, v + 1/2). */
    private static long atMidpoint(long u, long v, long dx, long dy) {
        return 2 * (u + 1) * dy - (2 * v + 1) * dx;
    }

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int w = Math.abs(x1 - x0), h = Math.abs(y1 - y0);
        int sx = Integer.signum(x1 - x0), sy = Integer.signum(y1 - y0);
        int n = Math.max(w, h);
        int v = 0;
        for (int u = 0; u < n; u++) {
            if (w >= h) out.plot(x0 + sx * u, y0 + sy * v);
            else out.plot(x0 + sx * v, y0 + sy * u);
            long d = atMidpoint(u, v, n, Math.min(w, h));
            out.decision(d);
            if (d >= 0) v++;
        }
        out.plot(x1, y1);
    }
}

// mistake integer-division: (2 * v + 1) * dx ==> 2 * (v + 1 / 2) * dx
// mistake initial-decision|update-order: 2 * (u + 1) * dy ==> 2 * u * dy
// mistake endpoint-missing: out.plot(x1, y1); ==>
// mistake steep-slope: int n = Math.max(w, h); ==> int n = w;
// mistake no-decisions: out.decision(d); ==>
