import org.rastergrade.spi.*;
import java.awt.Color; import java.util.Random;
public class BresenhamLine implements LineRasterizer {
private final Random random = new Random();
void put(int x, int y, Plotter out) { out.color(Color.getHSBColor(random.nextFloat(), 1f, 1f).getRGB()); out.plot(x, y); }
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), err = dx - dy, x = x0, y = y0; while (true) { put(x, y, out); if (x == x1 && y == y1) break; out.decision(err); int e2 = 2 * err; if (e2 > -dy) { err -= dy; x += x0 < x1 ? 1 : -1; } if (e2 < dx) { err += dx; y += y0 < y1 ? 1 : -1; } } } }
