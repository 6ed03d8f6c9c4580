import org.rastergrade.spi.*;
public class WuLine implements LineRasterizer {
  public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
    boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
    int a0 = steep ? y0 : x0, a1 = steep ? y1 : x1, b0 = steep ? x0 : y0, b1 = steep ? x1 : y1;
    if (a0 > a1) { int t = a0; a0 = a1; a1 = t; t = b0; b0 = b1; b1 = t; }
    double gradient = a1 == a0 ? 1 : (double) (b1 - b0) / (a1 - a0);
    for (int a = a0; a <= a1; a++) {
      double inter = b0 + gradient * (a - a0);
      int base = (int) Math.floor(inter);
      double frac = inter - base;
      put(steep, a, base, 1 - frac, out);
      put(steep, a, base + 1, frac, out);
    }
  }
  void put(boolean steep, int a, int b, double c, Plotter out) {
    if (steep) out.plot(b, a, c); else out.plot(a, b, c);
  }
}
// mistake other: (int) Math.floor(inter) ==> (int) inter
// mistake other: base + 1, frac ==> base - 1, frac
// mistake endpoint-missing: a <= a1 ==> a < a1
// mistake integer-division: (double) (b1 - b0) / (a1 - a0) ==> (b1 - b0) / (a1 - a0)
