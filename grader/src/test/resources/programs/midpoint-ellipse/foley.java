import org.rastergrade.spi.EllipseRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointEllipse implements EllipseRasterizer {
    private int originX, originY;
    private Plotter plotter;

    @Override
    public void drawEllipse(int cx, int cy, int rx, int ry, Plotter out) {
        originX = cx; originY = cy;
        plotter = out;
        double a = rx, b = ry;
        int x = 0, y = ry;
        double d1 = b * b - a * a * b + a * a / 4;
        ellipsePoints(0, ry);
        while (a * a * (y - 0.5) > b * b * (x + 1)) {
            out.decision(d1);
            if (d1 < 0) {
                d1 += b * b * (2 * x + 3);
            } else {
                d1 += b * b * (2 * x + 3) + a * a * (-2 * y + 2);
                y--;
            }
            ellipsePoints(++x, y);
        }
        double d2 = b * b * (x + 0.5) * (x + 0.5) + a * a * (y - 1) * (y - 1) - a * a * b * b;
        while (y > 0) {
            out.decision(d2);
            if (d2 < 0) {
                d2 += b * b * (2 * x + 2) + a * a * (-2 * y + 3);
                x++;
            } else {
                d2 += a * a * (-2 * y + 3);
            }
            ellipsePoints(x, --y);
        }
    }

    private void ellipsePoints(int x, int y) {
        plotter.plot(originX + x, originY + y);
        plotter.plot(originX - x, originY + y);
        plotter.plot(originX + x, originY - y);
        plotter.plot(originX - x, originY - y);
    }
}

// mistake center-ignored: originX = cx; originY = cy; ==>
// mistake overflow: double a = rx, b = ry; ==> int a = rx, b = ry;
// mistake wrong-increment: (-2 * y + 2) ==> (2 * y + 2)
// mistake initial-decision: a * a * (y - 1) * (y - 1) ==> a * a * y * y
// mistake axis-pixel-missing: while (y > 0) ==> while (y > 1)
// mistake branches-swapped: if (d1 < 0) ==> if (d1 > 0)
