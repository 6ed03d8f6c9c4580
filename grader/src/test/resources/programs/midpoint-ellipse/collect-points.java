import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import org.rastergrade.spi.EllipseRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointEllipse implements EllipseRasterizer {
    @Override
    public void drawEllipse(int cx, int cy, int rx, int ry, Plotter out) {
        Quadrant quadrant = new Quadrant(rx, ry, out);
        quadrant.regionOne();
        quadrant.regionTwo();
        for (Point p : quadrant.points) {
            out.plot(cx + p.x, cy + p.y);
            out.plot(cx - p.x, cy + p.y);
            out.plot(cx + p.x, cy - p.y);
            out.plot(cx - p.x, cy - p.y);
        }
    }
}

class Quadrant {
    final List<Point> points = new ArrayList<>();
    private final double a2, b2;
    private final Plotter log;
    private int x, y;

    Quadrant(int rx, int ry, Plotter log) {
        a2 = Math.pow(rx, 2);
        b2 = Math.pow(ry, 2);
        this.log = log;
        y = ry;
        points.add(new Point(0, ry));
    }

    void regionOne() {
        double p = b2 - a2 * y + a2 / 4;
        while (y > 0 && b2 * x <= a2 * y) {
            log.decision(p);
            if (p >= 0) p -= 2 * a2 * --y;
            p += b2 * (2 * ++x + 1);
            points.add(new Point(x, y));
        }
    }

    void regionTwo() {
        double p = b2 * (x * x + x + 0.25) + a2 * (y - 1) * (y - 1) - a2 * b2;
        while (y > 0) {
            log.decision(p);
            if (p <= 0) p += 2 * b2 * ++x;
            p += a2 * (1 - 2 * --y);
            points.add(new Point(x, y));
        }
    }
}

// mistake one-region: quadrant.regionTwo(); ==>
// mistake update-order: 2 * ++x + 1 ==> 2 * x++ + 1
// mistake axis-pixel-missing: points.add(new Point(0, ry)); ==>
// mistake initial-decision: x * x + x + 0.25 ==> x * x + 0.25
// mistake center-ignored: out.plot(cx - p.x, cy - p.y); ==> out.plot(-p.x, -p.y);
// mistake wrong-increment: p -= 2 * a2 * --y ==> p -= 2 * b2 * --y
