import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointCircle implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int x = 0;
        int y = r;
        int p = 1 - r;
        circlePoints(cx, cy, 0, r, out);
        while (x < y) {
            out.decision(p);
            if (p < 0) {
                p += 2 * x + 3;
            } else {
                p += 2 * (x - y) + 5;
                y--;
            }
            x++;
            circlePoints(cx, cy, x, y, out);
        }
    }

    private void circlePoints(int cx, int cy, int x, int y, Plotter out) {
        out.plot(cx + x, cy + y);
        out.plot(cx + y, cy + x);
        out.plot(cx + y, cy - x);
        out.plot(cx + x, cy - y);
        out.plot(cx - x, cy - y);
        out.plot(cx - y, cy - x);
        out.plot(cx - y, cy + x);
        out.plot(cx - x, cy + y);
    }
}

// mistake tie-rule: if (p < 0) ==> if (p <= 0)
// mistake past-diagonal: while (x < y) ==> while (x <= y)
// mistake wrong-increment: 2 * (x - y) + 5 ==> 2 * (x - y) + 3
// mistake initial-decision: int p = 1 - r; ==> int p = 3 - 2 * r;
// mistake center-ignored: out.plot(cx + y, cy + x); ==> out.plot(cy + y, cx + x);
// mistake missing-octants: out.plot(cx - y, cy + x); ==>
// mistake axis-pixel-missing: circlePoints(cx, cy, 0, r, out); ==>
// mistake update-order: x++; ==> &&& out.decision(p); ==> out.decision(p); x++;
