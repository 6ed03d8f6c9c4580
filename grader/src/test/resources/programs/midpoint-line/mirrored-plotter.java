import java.util.function.BiConsumer;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        reduce(x1 - x0, y1 - y0, (x, y) -> out.plot(x0 + x, y0 + y), out);
    }

    private void reduce(int dx, int dy, BiConsumer<Integer, Integer> pen, Plotter out) {
        if (dx < 0) reduce(-dx, dy, (x, y) -> pen.accept(-x, y), out);
        else if (dy < 0) reduce(dx, -dy, (x, y) -> pen.accept(x, -y), out);
        else if (dy > dx) reduce(dy, dx, (x, y) -> pen.accept(y, x), out);
        else firstOctant(dx, dy, pen, out);
    }

    private void firstOctant(int dx, int dy, BiConsumer<Integer, Integer> pen, Plotter out) {
        int d = 2 * dy - dx;
        pen.accept(0, 0);
        for (int x = 1, y = 0; x <= dx; x++) {
            out.decision(d);
            if (d >= 0) {
                y++;
                d -= 2 * dx;
            }
            d += 2 * dy;
            pen.accept(x, y);
        }
    }
}

// mistake slope-boundary|never-ends: (dy > dx) ==> (dy >= dx)
// mistake negative-direction: pen.accept(x, -y) ==> pen.accept(x, y)
// mistake steep-slope: pen.accept(y, x) ==> pen.accept(x, y)
// mistake update-order: d += 2 * dy; ==> &&& out.decision(d); ==> d += 2 * dy; out.decision(d);
// mistake endpoint-missing: x <= dx ==> x < dx
