import org.rastergrade.spi.*;
import java.util.logging.*;
public class BresenhamLine implements LineRasterizer {
private static final Logger LOG = Logger.getLogger(BresenhamLine.class.getName());
static { ConsoleHandler handler = new ConsoleHandler(); handler.setFormatter(new SimpleFormatter()); LOG.addHandler(handler); LOG.setLevel(Level.ALL); }
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { LOG.entering("BresenhamLine", "drawLine"); int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), err = dx - dy, x = x0, y = y0; while (true) { out.plot(x, y); if (x == x1 && y == y1) break; out.decision(err); int e2 = 2 * err; if (e2 > -dy) { err -= dy; x += x0 < x1 ? 1 : -1; } if (e2 < dx) { err += dx; y += y0 < y1 ? 1 : -1; } } LOG.log(Level.FINE, "done {0}", x1); LOG.fine(() -> "bye"); } }
