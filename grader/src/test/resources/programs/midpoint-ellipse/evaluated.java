import org.rastergrade.spi.EllipseRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointEllipse implements EllipseRasterizer {
    private static double f(double x, double y, double rx, double ry) {
        return ry * ry * x * x + rx * rx * y * y - rx * rx * ry * ry;
    }

    @Override
    public void drawEllipse(int cx, int cy, int rx, int ry, Plotter out) {
        int x = 0, y = ry;
        boolean upper = true;
        while (y > 0) {
            mirror(cx, cy, x, y, out);
            upper = upper && (long) ry * ry * x < (long) rx * rx * y;
            double p = upper ? f(x + 1, y - 0.5, rx, ry) : f(x + 0.5, y - 1, rx, ry);
            out.decision(p);
            if (upper) {
                x++;
                if (p >= 0) y--;
            } else {
                y--;
                if (p <= 0) x++;
            }
        }
        // A flat ellipse reaches the axis before its tip.
        do mirror(cx, cy, x, 0, out); while (++x <= rx);
    }

    private static void mirror(int cx, int cy, int x, int y, Plotter out) {
        for (int sx : new int[] {1, -1}) {
            for (int sy : new int[] {-1, 1}) out.plot(cx + sx * x, cy + sy * y);
        }
    }
}

// mistake integer-division: y - 0.5 ==> y - 1 / 2 &&& x + 0.5 ==> x + 1 / 2
// mistake overflow: double rx, double ry ==> int rx, int ry
// mistake axis-pixel-missing: do mirror(cx, cy, x, 0, out); while (++x <= rx); ==>
// mistake branches-swapped: if (p <= 0) ==> if (p > 0)
// mistake one-region: upper = upper && (long) ry * ry * x < (long) rx * rx * y; ==>
// mistake no-decisions: out.decision(p); ==>
