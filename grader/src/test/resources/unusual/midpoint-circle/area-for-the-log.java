import org.rastergrade.spi.*;
public class MidpointCircle implements CircleRasterizer {
public void drawCircle(int cx, int cy, int r, Plotter out) { System.out.println("area " + Math.round(Math.PI * r * r * 100) / 100.0); for (int x = 0, y = r, p = 1 - r; x <= y; x++) { for (int a : new int[] {x, -x}) for (int b : new int[] {y, -y}) { out.plot(cx + a, cy + b); out.plot(cx + b, cy + a); } out.decision(p); if (p < 0) { p += 2 * x + 3; } else { p += 2 * (x - y) + 5; y--; } } } }
