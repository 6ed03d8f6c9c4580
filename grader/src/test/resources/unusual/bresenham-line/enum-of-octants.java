import org.rastergrade.spi.*;
public class BresenhamLine implements LineRasterizer {
enum Axis { X { int x(int a, int b) { return a; } }, Y { int x(int a, int b) { return b; } }; abstract int x(int a, int b); int y(int a, int b) { return x(b, a); } }
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { var axis = Math.abs(x1 - x0) >= Math.abs(y1 - y0) ? Axis.X : Axis.Y; int major = Math.abs(axis.x(x1 - x0, y1 - y0)), minor = Math.abs(axis.y(x1 - x0, y1 - y0));
for (int a = 0, b = 0, p = (minor << 1) - major; a <= major; a++) { out.plot(x0 + Integer.signum(x1 - x0) * axis.x(a, b), y0 + Integer.signum(y1 - y0) * axis.y(a, b)); out.decision(p);
p += switch (Integer.signum(p)) { case -1 -> minor << 1; default -> { b++; yield (minor - major) << 1; } }; } } }
