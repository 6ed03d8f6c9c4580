import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    private final List<Point> points = new ArrayList<>();
    private final List<Integer> values = new ArrayList<>();

    private void compute(int dx, int dy) {
        points.clear();
        values.clear();
        int p = 2 * dy - dx;
        Point current = new Point(0, 0);
        points.add(new Point(0, 0));
        while (current.x < dx) {
            values.add(p);
            if (p < 0) {
                current.translate(1, 0);
                p = p + 2 * dy;
            } else {
                current.translate(1, 1);
                p = p + 2 * dy - 2 * dx;
            }
            points.add(new Point(current));
        }
    }

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int w = Math.abs(x1 - x0), h = Math.abs(y1 - y0);
        compute(Math.max(w, h), Math.min(w, h));
        for (Point point : points) {
            int across = h > w ? point.y : point.x;
            int up = h > w ? point.x : point.y;
            if (x1 < x0) across = -across;
            if (y1 < y0) up = -up;
            out.plot(x0 + across, y0 + up);
        }
        for (int value : values) out.decision(value);
    }
}

// mistake endpoint-missing: points.add(new Point(0, 0)); ==>
// mistake negative-direction: if (x1 < x0) across = -across; ==>
// mistake steep-slope: h > w ? point.x : point.y ==> point.y
// mistake no-decisions: for (int value : values) out.decision(value); ==>
// mistake wrong-increment: p = p + 2 * dy; ==> p = p + 2 * dx;
