import org.rastergrade.spi.EllipseRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointEllipse implements EllipseRasterizer {
    @Override
    public void drawEllipse(int cx, int cy, int rx, int ry, Plotter out) {
        double rx2 = (double) rx * rx, ry2 = (double) ry * ry;
        int x = 0, y = ry;
        double p1 = ry2 - rx2 * ry + 0.25 * rx2;
        four(cx, cy, 0, ry, out);
        while (ry2 * x < rx2 * y) {
            out.decision(p1);
            x++;
            if (p1 < 0) {
                p1 += 2 * ry2 * x + ry2;
            } else {
                y--; p1 += 2 * ry2 * x - 2 * rx2 * y + ry2;
            }
            four(cx, cy, x, y, out);
        }
        double p2 = ry2 * (x + 0.5) * (x + 0.5) + rx2 * (y - 1) * (y - 1) - rx2 * ry2;
        while (y > 0) {
            out.decision(p2);
            y--;
            if (p2 > 0) {
                p2 += rx2 - 2 * rx2 * y;
            } else {
                x++;
                p2 += 2 * ry2 * x - 2 * rx2 * y + rx2;
            }
            four(cx, cy, x, y, out);
        }
    }

    private void four(int cx, int cy, int x, int y, Plotter out) {
        out.plot(cx + x, cy + y);
        out.plot(cx - x, cy + y);
        out.plot(cx + x, cy - y);
        out.plot(cx - x, cy - y);
    }
}

// mistake integer-division: 0.25 * rx2 ==> 1 / 4 * rx2
// mistake branches-swapped: if (p1 < 0) ==> if (p1 >= 0)
// mistake wrong-increment: p1 += 2 * ry2 * x + ry2; ==> p1 += 2 * rx2 * x + rx2;
// mistake update-order: y--; p1 += 2 * ry2 * x - 2 * rx2 * y + ry2; ==> p1 += 2 * ry2 * x - 2 * rx2 * y + ry2; y--;
// mistake axis-pixel-missing: four(cx, cy, 0, ry, out); ==>
// mistake one-region: while (y > 0) ==> while (y < 0)
// mistake missing-octants: out.plot(cx - x, cy - y); ==>
// mistake overflow: - rx2 * ry2; ==> - rx * rx * ry * ry;
