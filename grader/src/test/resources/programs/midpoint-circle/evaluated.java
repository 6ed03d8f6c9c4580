import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointCircle implements CircleRasterizer {
    private static double f(double x, double y, double r) {
        return x * x + y * y - r * r;
    }

    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int x = 0, y = r;
        do {
            int[] xs = {x, x, -x, -x, y, y, -y, -y};
            int[] ys = {y, -y, y, -y, x, -x, x, -x};
            for (int i = 0; i < xs.length; i++) out.plot(cx + xs[i], cy + ys[i]);
            double p = f(x + 1, y - 0.5, r);
            out.decision(p);
            if (p >= 0) y--;
            x++;
        } while (x <= y);
    }
}

// mistake integer-division: y - 0.5 ==> y - 1 / 2
// mistake update-order|initial-decision: f(x + 1, ==> f(x,
// mistake branches-swapped: p >= 0 ==> p < 0
// mistake stops-short: x <= y ==> x < y
// mistake missing-octants: int i = 0 ==> int i = 1
// mistake center-ignored: y - 0.5, r) ==> cy + y - 0.5, r)
