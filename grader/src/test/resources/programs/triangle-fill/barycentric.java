import org.rastergrade.spi.*;
public class TriangleFill implements TriangleRasterizer {
  static int cross(int ax, int ay, int bx, int by, int cx, int cy) { return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax); }
  public void fillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Plotter out) {
    int minX = Math.min(x0, Math.min(x1, x2)), maxX = Math.max(x0, Math.max(x1, x2));
    int minY = Math.min(y0, Math.min(y1, y2)), maxY = Math.max(y0, Math.max(y1, y2));
    double area = cross(x0, y0, x1, y1, x2, y2);
    for (int y = minY; y <= maxY; y++) {
      for (int x = minX; x <= maxX; x++) {
        double a = cross(x1, y1, x2, y2, x, y) / area;
        double b = cross(x2, y2, x0, y0, x, y) / area;
        double c = 1 - a - b;
        if (a >= 0 && b >= 0 && c >= 0) out.plot(x, y);
      }
    }
  }
}
// mistake orientation: double area = cross(x0, y0, x1, y1, x2, y2); ==> double area = Math.abs(cross(x0, y0, x1, y1, x2, y2));
// mistake other: maxY = Math.max(y0, Math.max(y1, y2)) ==> maxY = Math.max(y0, Math.max(y1, x2))
// mistake other: b >= 0 && c >= 0 ==> b >= 0 || c >= 0
// mistake integer-division: double area = ==> int area =
