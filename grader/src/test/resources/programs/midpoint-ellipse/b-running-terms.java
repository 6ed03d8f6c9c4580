import org.rastergrade.spi.*;

public class MidpointEllipse implements EllipseRasterizer {
    public void drawEllipse(int xc, int yc, int rx, int ry, Plotter out) {
        double a = (double) rx * rx, b = (double) ry * ry;
        int x = 0, y = ry;
        double dx = 0, dy = 2 * a * y;
        double d1 = b - a * ry + 0.25 * a;
        while (dx < dy) {
            four(xc, yc, x, y, out);
            out.decision(d1);
            x++;
            dx += 2 * b;
            if (d1 < 0) d1 += dx + b;
            else { y--; dy -= 2 * a; d1 += dx - dy + b; }
        }
        double d2 = b * (x + 0.5) * (x + 0.5) + a * (y - 1) * (y - 1) - a * b;
        while (y >= 0) {
            four(xc, yc, x, y, out);
            out.decision(d2);
            y--;
            dy = dy - 2 * a;
            if (d2 > 0) d2 += a - dy;
            else { x++; dx = dx + 2 * b; d2 += dx - dy + a; }
        }
    }

    void four(int xc, int yc, int x, int y, Plotter out) {
        out.plot(xc + x, yc + y); out.plot(xc - x, yc + y);
        out.plot(xc + x, yc - y); out.plot(xc - x, yc - y);
    }
}

// mistake axis-pixel-missing: y >= 0 ==> y > 0
// mistake integer-division: 0.25 * a ==> 1 / 4 * a
// mistake overflow: - a * b; ==> - rx * rx * ry * ry;
// mistake branches-swapped: d1 < 0 ==> d1 >= 0
// mistake wrong-increment: dx - dy + a; ==> dx - dy + b;
