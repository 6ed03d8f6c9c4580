import org.rastergrade.spi.*;
public class BezierCurve implements BezierRasterizer {
  static long fact(int n) { return n <= 1 ? 1 : n * fact(n - 1); }
  public void drawBezier(int[] xs, int[] ys, Plotter out) {
    int n = xs.length - 1;
    for (double t = 0; t <= 1.0; t += 0.001) {
      double x = 0, y = 0;
      for (int i = 0; i <= n; i++) {
        double b = fact(n) / (fact(i) * fact(n - i)) * Math.pow(t, i) * Math.pow(1 - t, n - i);
        x += b * xs[i];
        y += b * ys[i];
      }
      out.plot((int) Math.round(x), (int) Math.round(y));
    }
  }
}
// mistake truncation: double x = 0, y = 0; ==> int x = 0, y = 0;
// mistake wrong-coefficient: fact(n) / (fact(i) * fact(n - i)) * ==> 1 *
// mistake endpoint-missing: t += 0.001 ==> t += 0.01 &&& t <= 1.0 ==> t < 0.995
// mistake other: fact(n) / (fact(i) * fact(n - i)) ==> fact(n) / fact(i) * fact(n - i)
// mistake other: y += b * ys[i]; ==> y += b * xs[i];
