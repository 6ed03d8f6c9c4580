import org.rastergrade.spi.*;
import java.awt.Point; import java.util.*;
public class MidpointCircle implements CircleRasterizer {
public void drawCircle(int cx, int cy, int r, Plotter out) { Set<Point> all = new TreeSet<>(Comparator.<Point>comparingInt(q -> q.x).thenComparingInt(q -> q.y));
for (int x = 0, y = r, p = 1 - r; x <= y; x++) { for (int s = 0; s < 8; s++) { Point q = s < 4 ? new Point(x, y) : new Point(y, x); q.move(s % 2 == 0 ? q.x : -q.x, s % 4 < 2 ? q.y : -q.y); q.translate(cx, cy); all.add(q); } out.decision(p); if (p < 0) { p += 2 * x + 3; } else { p += 2 * (x - y) + 5; y--; } }
all.forEach(q -> out.plot(q.x, q.y)); } }
