import org.rastergrade.spi.*;
import java.util.stream.Stream;
public class BresenhamLine implements LineRasterizer {
record State(int along, int across, int p) {}
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), major = Math.max(dx, dy), minor = Math.min(dx, dy), sx = Integer.compare(x1, x0), sy = Integer.compare(y1, y0);
Stream.iterate(new State(0, 0, 2 * minor - major), s -> s.p() < 0 ? new State(s.along() + 1, s.across(), s.p() + 2 * minor) : new State(s.along() + 1, s.across() + 1, s.p() + 2 * (minor - major)))
.limit(major + 1L).forEachOrdered(s -> { out.plot(x0 + sx * (dx >= dy ? s.along() : s.across()), y0 + sy * (dx >= dy ? s.across() : s.along())); out.decision(s.p()); }); } }
