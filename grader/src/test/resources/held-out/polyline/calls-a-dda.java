import org.rastergrade.spi.*;
public class Polyline implements VertexListRasterizer {
  public void drawLines(int[] xs, int[] ys, Plotter out) {
    if (xs.length == 1) out.plot(xs[0], ys[0]);
    for (int i = 0; i < xs.length - 1; i++) {
      segment(xs[i], ys[i], xs[i + 1], ys[i + 1], out);
    }
  }
  void segment(int ax, int ay, int bx, int by, Plotter out) {
    int n = Math.max(Math.abs(bx - ax), Math.abs(by - ay));
    for (int s = 0; s <= n; s++) {
      double t = n == 0 ? 0 : (double) s / n;
      out.plot((int) Math.round(ax + t * (bx - ax)), (int) Math.round(ay + t * (by - ay)));
    }
  }
}
// mistake other: i < xs.length - 1 ==> i < xs.length - 2
// mistake other: if (xs.length == 1) out.plot(xs[0], ys[0]); ==> ;
// mistake integer-division: (double) s / n ==> s / n
// mistake other: xs[i + 1], ys[i + 1] ==> xs[i + 1], ys[i]
