import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamCircle implements CircleRasterizer {
    private int xc, yc;
    private Plotter plotter;

    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        xc = cx; yc = cy;
        plotter = out;
        if (r == 0) { out.plot(cx, cy); return; }
        int x = 0, y = r, d = 3 - 2 * r;
        four(0, r);
        do {
            out.decision(d);
            x++;
            if (d >= 0) {
                y--;
                d += 4 * (x - y) + 2;
            } else {
                d += 4 * x + 2;
            }
            four(x, y);
            four(y, x);
        } while (x < y);
    }

    /** A point and its three quarter turns. */
    private void four(int a, int b) {
        plotter.plot(xc + a, yc + b);
        plotter.plot(xc - b, yc + a);
        plotter.plot(xc - a, yc - b);
        plotter.plot(xc + b, yc - a);
    }
}

// mistake zero-radius: if (r == 0) { out.plot(cx, cy); return; } ==>
// mistake update-order: (x - y) + 2 ==> (x - y) + 10 &&& 4 * x + 2 ==> 4 * x + 6
// mistake center-ignored: xc = cx; yc = cy; ==> cx = xc; cy = yc;
// mistake never-ends: while (x < y) ==> while (x != y)
// mistake missing-octants: four(y, x); ==>
// mistake axis-pixel-missing: four(0, r); ==> out.plot(cx, cy + r);
