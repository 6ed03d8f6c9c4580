import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointCircle implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        double p = 5.0 / 4 - r;
        int y = r;
        for (int x = 0; x <= y; x++) {
            quad(cx, cy, x, y, out);
            quad(cx, cy, y, x, out);
            out.decision(p);
            if (p < 0) {
                p += 2 * x + 3;
            } else {
                p += 2 * x - 2 * y + 5;
                y = y - 1;
            }
        }
    }

    private void quad(int cx, int cy, int a, int b, Plotter out) {
        out.plot(cx + a, cy + b);
        out.plot(cx - a, cy + b);
        out.plot(cx + a, cy - b);
        out.plot(cx - a, cy - b);
    }
}

// mistake initial-decision: 5.0 / 4 - r ==> 5.0 / (4 - r)
// mistake stops-short: x <= y ==> x < y
// mistake missing-octants: quad(cx, cy, y, x, out); ==>
// mistake wrong-increment: 2 * x - 2 * y + 5 ==> 2 * x + 2 * y + 5
// mistake no-decisions: out.decision(p); ==>
// mistake past-diagonal: x <= y ==> x <= r
