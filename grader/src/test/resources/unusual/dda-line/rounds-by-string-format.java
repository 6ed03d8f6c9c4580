import org.rastergrade.spi.*;
public class DdaLine implements LineRasterizer {
static int nearest(double v) { return Integer.valueOf(String.format("%.0f", v)); }
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { int steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)); double x = x0, y = y0; for (int i = 0; i <= steps; i++) { out.plot(nearest(x), nearest(y)); x += (x1 - x0) / (double) steps; y += (y1 - y0) / (double) steps; } } }
