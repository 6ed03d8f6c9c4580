import org.rastergrade.spi.*;
public class TriangleFill implements TriangleRasterizer {
  public void fillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Plotter out) {
    if (y0 > y1) { fillTriangle(x1, y1, x0, y0, x2, y2, out); return; }
    if (y1 > y2) { fillTriangle(x0, y0, x2, y2, x1, y1, out); return; }
    for (int y = y0; y < y2; y++) {
      float far = x0 + (x2 - x0) * (y - y0) / (float) (y2 - y0);
      float near = y < y1 ? x0 + (x1 - x0) * (y - y0) / (float) (y1 - y0)
          : x1 + (x2 - x1) * (y - y1) / (float) (y2 - y1);
      int from = (int) Math.ceil(Math.min(far, near));
      int to = (int) Math.floor(Math.max(far, near));
      for (int x = from; x <= to; x++) out.plot(x, y);
    }
  }
}
// mistake span-ends: (int) Math.ceil(Math.min(far, near)) ==> (int) Math.min(far, near)
// mistake half-missing: y < y2; y++ ==> y < y1; y++
// mistake other: x <= to ==> x < to
// mistake other: (y - y1) / (float) ==> (y - y0) / (float)
