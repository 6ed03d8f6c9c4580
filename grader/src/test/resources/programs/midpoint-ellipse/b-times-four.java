import org.rastergrade.spi.*;

public class MidpointEllipse implements EllipseRasterizer {
    public void drawEllipse(int cx, int cy, int rx, int ry, Plotter out) {
        long a = (long) rx * rx, b = (long) ry * ry, x = 0, y = ry;
        java.util.List<long[]> pts = new java.util.ArrayList<>();
        long d = 4 * b - 4 * a * ry + a;
        pts.add(new long[] {x, y});
        while (a * (2 * y - 1) > 2 * b * (x + 1)) {
            out.decision(d);
            if (d >= 0) { d += 4 * a * (2 - 2 * y); y--; }
            d += 4 * b * (2 * x + 3);
            pts.add(new long[] {++x, y});
        }
        d = b * (2 * x + 1) * (2 * x + 1) + 4 * a * (y - 1) * (y - 1) - 4 * a * b;
        while (y > 0) {
            out.decision(d);
            if (d <= 0) { d += 4 * b * (2 * x + 2); x++; }
            d += 4 * a * (3 - 2 * y);
            pts.add(new long[] {x, --y});
        }
        while (x < rx) pts.add(new long[] {++x, 0});
        for (long[] q : pts) {
            int u = (int) q[0], v = (int) q[1];
            out.plot(cx + u, cy + v); out.plot(cx - u, cy + v);
            out.plot(cx + u, cy - v); out.plot(cx - u, cy - v);
        }
    }
}

// mistake initial-decision: 4 * b - 4 * a * ry + a ==> 4 * a - 4 * b * rx + b
// mistake branches-swapped: d <= 0 ==> d > 0
// mistake missing-octants: out.plot(cx - u, cy - v); ==>
// mistake center-ignored: out.plot(cx - u, cy + v); ==> out.plot(-u, v);
// mistake initial-decision: 4 * a * (y - 1) * (y - 1) ==> 4 * a * y * y
