import org.rastergrade.spi.*;
public class BresenhamLine implements LineRasterizer {
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { step(x0, y0, x1, y1, Math.abs(x1 - x0), Math.abs(y1 - y0), Math.abs(x1 - x0) - Math.abs(y1 - y0), out); }
private static void step(int x, int y, int x1, int y1, int dx, int dy, int err, Plotter out) { out.plot(x, y); if (x == x1 && y == y1) return; out.decision(err);
boolean across = 2 * err > -dy, up = 2 * err < dx; step(x + (across ? Integer.signum(x1 - x) : 0), y + (up ? Integer.signum(y1 - y) : 0), x1, y1, dx, dy, err - (across ? dy : 0) + (up ? dx : 0), out); } }
