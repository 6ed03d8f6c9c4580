import org.rastergrade.spi.*;
import java.util.Arrays;
public class BezierCurve implements BezierRasterizer {
  static double blend(int[] c, double t) {
    double[] v = Arrays.stream(c).asDoubleStream().toArray();
    for (int level = 1; level < v.length; level++)
      for (int i = 0; i < v.length - level; i++)
        v[i] = (1 - t) * v[i] + t * v[i + 1];
    return v[0];
  }
  public void drawBezier(int[] xs, int[] ys, Plotter out) {
    int px = xs[0], py = ys[0];
    for (int s = 1; s <= 40; s++) {
      double t = s / 40.0;
      int x = (int) Math.round(blend(xs, t)), y = (int) Math.round(blend(ys, t));
      int n = Math.max(1, Math.max(Math.abs(x - px), Math.abs(y - py)));
      for (int k = 0; k <= n; k++) out.plot(px + Math.round((x - px) * k / (float) n), py + Math.round((y - py) * k / (float) n));
      px = x;
      py = y;
    }
  }
}
// mistake endpoint-missing: s <= 40 ==> s < 40
// mistake integer-division: s / 40.0 ==> s / 40
// mistake other: (1 - t) * v[i] ==> (1 + t) * v[i]
// mistake other: py = y; ==> py = x;
