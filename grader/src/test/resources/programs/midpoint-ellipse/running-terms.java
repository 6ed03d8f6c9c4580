import org.rastergrade.spi.EllipseRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointEllipse implements EllipseRasterizer {
    @Override
    public void drawEllipse(int cx, int cy, int rx, int ry, Plotter out) {
        long a2 = (long) rx * rx, b2 = (long) ry * ry;
        int x = 0, y = ry;
        long dx = 0, dy = 2 * a2 * y;
        double d1 = b2 - a2 * ry + a2 / 4.0;
        while (dx < dy) {
            put(out, cx, cy, x, y);
            out.decision(d1);
            x++;
            dx += 2 * b2;
            if (d1 < 0) {
                d1 += dx + b2;
            } else {
                y--;
                dy -= 2 * a2;
                d1 += dx - dy + b2;
            }
        }
        double d2 = b2 * Math.pow(x + 0.5, 2) + a2 * Math.pow(y - 1, 2) - a2 * b2;
        while (y >= 0) {
            put(out, cx, cy, x, y);
            out.decision(d2);
            y--;
            dy -= 2 * a2;
            if (d2 > 0) {
                d2 += a2 - dy;
            } else {
                x++;
                dx += 2 * b2;
                d2 += dx - dy + a2;
            }
        }
    }

    private static void put(Plotter out, int cx, int cy, int x, int y) {
        out.plot(x + cx, y + cy);
        out.plot(-x + cx, y + cy);
        out.plot(x + cx, -y + cy);
        out.plot(-x + cx, -y + cy);
    }
}

// mistake axis-pixel-missing: while (y >= 0) ==> while (y > 0)
// mistake integer-division: x + 0.5 ==> x + 1 / 2
// mistake wrong-increment: d2 += dx - dy + a2; ==> d2 += dx - dy + b2;
// mistake initial-decision: b2 - a2 * ry ==> a2 - b2 * rx
// mistake branches-swapped: if (d2 > 0) ==> if (d2 < 0)
// mistake overflow: long a2 = (long) rx * rx, b2 = (long) ry * ry; ==> int a2 = rx * rx, b2 = ry * ry;
// mistake no-decisions: out.decision(d1); ==> &&& out.decision(d2); ==>
