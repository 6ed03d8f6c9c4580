import org.rastergrade.spi.*;
public class MidpointCircle implements CircleRasterizer {
public void drawCircle(int cx, int cy, int r, Plotter out) { Plotter real = out; out = new Plotter() { public void plot(int x, int y) { real.plot(x + cx, y + cy); } public void plot(int x, int y, double i) { plot(x, y); } public void decision(long v) { real.decision(v); } public void decision(double v) { real.decision(v); } public void color(int c) {} };
for (int x = 0, y = r, p = 1 - r; x <= y; x++) { for (int a : new int[] {x, -x}) for (int b : new int[] {y, -y}) { out.plot(a, b); out.plot(b, a); } out.decision(p); if (p < 0) { p += 2 * x + 3; } else { p += 2 * (x - y) + 5; y--; } } } }
