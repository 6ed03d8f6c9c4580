import org.rastergrade.spi.*;
import java.awt.Point;
public class DdaLine implements LineRasterizer {
static Point at(double x, double y) { Point p = new Point(); p.setLocation(x, y); return p; }
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { int steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)); double x = x0, y = y0; for (int i = 0; i <= steps; i++) { out.plot(at(x, y).x, at(x, y).y); x += (x1 - x0) / (double) steps; y += (y1 - y0) / (double) steps; } } }
