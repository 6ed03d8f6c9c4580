import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamCircle implements CircleRasterizer {
    private static final int[] SIGNS = {1, -1};

    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int d = 3 - (r << 1);
        for (int x = 0, y = r; x <= y; x++) {
            for (int a : SIGNS) {
                for (int b : SIGNS) {
                    out.plot(cx + a * x, cy + b * y);
                    out.plot(cx + a * y, cy + b * x);
                }
            }
            out.decision(d);
            if (d < 0) d = d + (x << 2) + 6;
            else d += ((x - y--) << 2) + 10;
        }
    }
}

// mistake stops-short: x <= y ==> x < y
// mistake wrong-increment: d + (x << 2) + 6 ==> d + x << 2 + 6
// mistake update-order: x - y-- ==> x - --y
// mistake missing-octants: out.plot(cx + a * y, cy + b * x); ==>
// mistake initial-decision: 3 - (r << 1) ==> 3 - r << 1
// mistake no-decisions: out.decision(d); ==>
// mistake center-ignored: y = r; ==> y = cy + r;
