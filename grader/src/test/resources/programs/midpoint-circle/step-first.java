import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointCircle implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int x = 0, y = r, p = 1 - r;
        mirror(out, cx, cy, 0, r);
        while (x < y) {
            x++;
            out.decision(p);
            if (p < 0) {
                p = p + (x << 1) + 1;
            } else {
                y--;
                p = p + ((x - y) << 1) + 1;
            }
            mirror(out, cx, cy, x, y);
        }
    }

    private static void mirror(Plotter out, int cx, int cy, int a, int b) {
        int[][] offsets = {{a, b}, {b, a}, {-a, b}, {-b, a}, {a, -b}, {b, -a}, {-a, -b}, {-b, -a}};
        for (int[] o : offsets) out.plot(cx + o[0], cy + o[1]);
    }
}

// mistake wrong-increment: p + (x << 1) + 1 ==> p + x << 1 + 1
// mistake update-order: mirror(out, cx, cy, x, y); ==> &&& x++; ==> x++; mirror(out, cx, cy, x, y);
// mistake update-order: y--; ==> &&& ((x - y) << 1) + 1; ==> ((x - y) << 1) + 1; y--;
// mistake missing-octants: {-b, a} ==> {-a, b}
// mistake branches-swapped: if (p < 0) ==> if (p >= 0)
// mistake center-ignored: cy + o[1] ==> cx + o[1]
// mistake stops-short: while (x < y) ==> while (x < y - 1)
