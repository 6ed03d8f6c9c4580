import org.rastergrade.spi.*;
import java.awt.geom.*;
public class BresenhamLine implements LineRasterizer {
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { Line2D line = new Line2D.Double(new Point2D.Double(x0, y0), new Point2D.Float(x1, y1)); walk((int) line.getX1(), (int) line.getY1(), (int) line.getX2(), (int) line.getY2(), out); }
private void walk(int x0, int y0, int x1, int y1, Plotter out) { int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), err = dx - dy, x = x0, y = y0; while (true) { out.plot(x, y); if (x == x1 && y == y1) break; out.decision(err); int e2 = 2 * err; if (e2 > -dy) { err -= dy; x += x0 < x1 ? 1 : -1; } if (e2 < dx) { err += dx; y += y0 < y1 ? 1 : -1; } } } }
