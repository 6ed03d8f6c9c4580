import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamCircle implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int x = 0, y = r;
        int d = 3 - 2 * r;
        eight(cx, cy, 0, r, out);
        while (x < y) {
            out.decision(d);
            if (d < 0) {
                d = d + 4 * x + 6;
            } else {
                d = d + 4 * (x - y) + 10;
                y--;
            }
            x++;
            eight(cx, cy, x, y, out);
        }
    }

    private void eight(int cx, int cy, int x, int y, Plotter out) {
        out.plot(cx + x, cy + y);
        out.plot(cx - x, cy + y);
        out.plot(cx + x, cy - y);
        out.plot(cx - x, cy - y);
        out.plot(cx + y, cy + x);
        out.plot(cx - y, cy + x);
        out.plot(cx + y, cy - x);
        out.plot(cx - y, cy - x);
    }
}

// mistake update-order: x++; ==> &&& out.decision(d); ==> out.decision(d); x++; &&& y--; ==> &&& d = d + 4 * (x - y) + 10; ==> y--; d = d + 4 * (x - y) + 10;
// mistake past-diagonal: while (x < y) ==> while (x <= y)
// mistake axis-pixel-missing: eight(cx, cy, 0, r, out); ==>
// mistake missing-octants: out.plot(cx - y, cy - x); ==> out.plot(cx - y, cy + x);
// mistake initial-decision: 3 - 2 * r ==> 1 - r
// mistake wrong-increment: 4 * x + 6 ==> 4 * x + 2
// mistake branches-swapped: if (d < 0) ==> if (d > 0)
// mistake center-ignored: eight(cx, cy, x, y, out); ==> eight(0, 0, x, y, out);
