import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamCircle implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        List<Point> points = new ArrayList<>();
        int x = r, y = 0;
        long d = 3 - 2L * r;
        while (y <= x) {
            points.add(new Point(x, y));
            if (y < x) out.decision(d);
            if (d > 0) {
                d += 4 * (y - x) + 10;
                x--;
            } else {
                d += 4 * y + 6;
            }
            y++;
        }
        for (Point p : new ArrayList<>(points)) points.add(new Point(p.y, p.x));
        for (Point p : new ArrayList<>(points)) points.add(new Point(-p.x, p.y));
        for (Point p : new ArrayList<>(points)) points.add(new Point(p.x, -p.y));
        points.forEach(p -> out.plot(cx + p.x, cy + p.y));
    }
}

// mistake wrong-increment: 4 * (y - x) + 10 ==> 4 * (x - y) + 10
// mistake missing-octants: new Point(p.x, -p.y) ==> new Point(-p.x, p.y)
// mistake center-ignored: cx + p.x, cy + p.y ==> p.x, p.y
// mistake stops-short: while (y <= x) ==> while (y < x)
// mistake zero-radius: int x = r, y = 0; ==> if (r <= 0) throw new IllegalArgumentException("radius must be positive"); int x = r, y = 0;
// mistake update-order: y++; ==> &&& if (d > 0) { ==> y++; if (d > 0) {
