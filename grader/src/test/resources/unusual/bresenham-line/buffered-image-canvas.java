import org.rastergrade.spi.*;
import java.awt.*; import java.awt.image.BufferedImage;
public class BresenhamLine implements LineRasterizer {
private final BufferedImage canvas = new BufferedImage(800, 600, BufferedImage.TYPE_INT_RGB); private final Graphics2D g = canvas.createGraphics();
{ g.setColor(Color.WHITE); g.fillRect(0, 0, 800, 600); g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF); }
void put(int x, int y, Plotter out) { if (x >= 0 && y >= 0 && x < canvas.getWidth() && y < canvas.getHeight()) canvas.setRGB(x, y, Color.BLACK.getRGB()); out.plot(x, y); }
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), err = dx - dy, x = x0, y = y0; while (true) { put(x, y, out); if (x == x1 && y == y1) break; out.decision(err); int e2 = 2 * err; if (e2 > -dy) { err -= dy; x += x0 < x1 ? 1 : -1; } if (e2 < dx) { err += dx; y += y0 < y1 ? 1 : -1; } } } }
