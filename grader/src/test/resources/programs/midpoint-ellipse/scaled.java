import org.rastergrade.spi.EllipseRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointEllipse implements EllipseRasterizer {
    @Override
    public void drawEllipse(int cx, int cy, int rx, int ry, Plotter out) {
        long aa = 1L * rx * rx, bb = 1L * ry * ry;
        int x = 0, y = ry;
        long d = 4 * bb - 4 * aa * ry + aa;
        for (; bb * x < aa * y; x++) {
            mirror(cx, cy, x, y, out);
            out.decision(d);
            if (d >= 0) {
                d += 8 * aa * (1 - y);
                y--;
            }
            d += 4 * bb * (2 * x + 3);
        }
        d = bb * (2 * x + 1) * (2 * x + 1) + 4 * aa * (y - 1) * (y - 1) - 4 * aa * bb;
        for (; y >= 0; y--) {
            mirror(cx, cy, x, y, out);
            if (y > 0) out.decision(d);
            if (d <= 0) {
                d += 8 * bb * (x + 1);
                x++;
            }
            d += 4 * aa * (3 - 2 * y);
        }
    }

    private void mirror(int cx, int cy, int x, int y, Plotter out) {
        for (int i = 0; i < 4; i++) out.plot(cx + (i % 2 == 0 ? x : -x), cy + (i < 2 ? y : -y));
    }
}

// mistake overflow: long aa = 1L * rx * rx, bb = 1L * ry * ry; ==> int aa = rx * rx, bb = ry * ry;
// mistake initial-decision: 4 * bb - 4 * aa * ry + aa ==> bb - aa * ry + aa / 4
// mistake wrong-increment: 4 * aa * (3 - 2 * y) ==> 4 * bb * (3 - 2 * y)
// mistake axis-pixel-missing: y >= 0; ==> y > 0;
// mistake missing-octants: i < 4 ==> i < 2
// mistake center-ignored: cy + (i < 2 ? y : -y) ==> (i < 2 ? y : -y)
