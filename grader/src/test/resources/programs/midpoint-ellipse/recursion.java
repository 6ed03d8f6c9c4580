import java.util.function.BiConsumer;
import org.rastergrade.spi.EllipseRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointEllipse implements EllipseRasterizer {
    private long a2, b2;
    private Plotter out;
    private BiConsumer<Integer, Integer> pen;

    @Override
    public void drawEllipse(int cx, int cy, int rx, int ry, Plotter out) {
        this.out = out;
        a2 = (long) rx * rx;
        b2 = (long) ry * ry;
        pen = (x, y) -> {
            out.plot(cx + x, cy + y); out.plot(cx - x, cy + y);
            out.plot(cx + x, cy - y); out.plot(cx - x, cy - y);
        };
        top(0, ry, b2 - a2 * ry + a2 * 0.25);
    }

    private void top(int x, int y, double p) {
        pen.accept(x, y);
        if (b2 * x >= a2 * y) {
            side(x, y, b2 * (x + 0.5) * (x + 0.5) + a2 * (y - 1) * (y - 1) - a2 * b2);
            return;
        }
        out.decision(p);
        if (p < 0) top(x + 1, y, p + b2 * (2 * x + 3));
        else top(x + 1, y - 1, p + b2 * (2 * x + 3) - 2 * a2 * (y - 1));
    }

    private void side(int x, int y, double p) {
        pen.accept(x, y);
        if (y == 0) return;
        out.decision(p);
        if (p > 0) side(x, y - 1, p + a2 * (3 - 2 * y));
        else side(x + 1, y - 1, p + a2 * (3 - 2 * y) + 2 * b2 * (x + 1));
    }
}

// mistake never-ends: if (y == 0) return; ==>
// mistake overflow: private long a2, b2; ==> private int a2, b2; &&& (long) rx * rx ==> rx * rx &&& (long) ry * ry ==> ry * ry
// mistake update-order: 2 * a2 * (y - 1) ==> 2 * a2 * y
// mistake missing-octants: out.plot(cx + x, cy - y); out.plot(cx - x, cy - y); ==>
// mistake initial-decision: + a2 * 0.25 ==> + a2 * 0.5
// mistake branches-swapped: if (p < 0) ==> if (p >= 0)
