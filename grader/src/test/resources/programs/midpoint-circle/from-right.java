import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointCircle implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int x = r, y = 0;
        out.plot(cx + r, cy);
        out.plot(cx - r, cy);
        out.plot(cx, cy + r);
        out.plot(cx, cy - r);
        int p = 1 - r;
        while (x > y) {
            y++;
            out.decision(p);
            if (p < 0) {
                p = p + 2 * y + 1;
            } else {
                x--;
                p = p + 2 * y - 2 * x + 1;
            }
            if (x < y) break;
            out.plot(x + cx, y + cy);
            out.plot(-x + cx, y + cy);
            out.plot(x + cx, -y + cy);
            out.plot(-x + cx, -y + cy);
            if (x != y) {
                out.plot(y + cx, x + cy);
                out.plot(-y + cx, x + cy);
                out.plot(y + cx, -x + cy);
                out.plot(-y + cx, -x + cy);
            }
        }
    }
}

// mistake tie-rule: if (p < 0) ==> if (p <= 0)
// mistake axis-pixel-missing: out.plot(cx - r, cy); ==> &&& out.plot(cx, cy - r); ==>
// mistake stops-short: if (x < y) break; ==> if (x <= y) break;
// mistake wrong-increment: 2 * y - 2 * x + 1 ==> 2 * x - 2 * y + 1
// mistake missing-octants: if (x != y) ==> if (x == y)
// mistake initial-decision: int p = 1 - r; ==> int p = r - 1;
