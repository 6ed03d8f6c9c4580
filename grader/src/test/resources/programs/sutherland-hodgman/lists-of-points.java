import org.rastergrade.spi.*;
import java.util.*;
public class SutherlandHodgman implements PolygonClipper {
  static class P { double x, y; P(double x, double y) { this.x = x; this.y = y; } }
  boolean inside(P p, P a, P b) { return (b.x - a.x) * (p.y - a.y) >= (b.y - a.y) * (p.x - a.x); }
  P meet(P a, P b, P p, P q) {
    double a1 = b.y - a.y, b1 = a.x - b.x, c1 = a1 * a.x + b1 * a.y;
    double a2 = q.y - p.y, b2 = p.x - q.x, c2 = a2 * p.x + b2 * p.y;
    double det = a1 * b2 - a2 * b1;
    return new P((b2 * c1 - b1 * c2) / det, (a1 * c2 - a2 * c1) / det);
  }
  public void clipPolygon(int[] xs, int[] ys, int xmin, int ymin, int xmax, int ymax, Plotter out) {
    P[] clip = {new P(xmin, ymin), new P(xmax, ymin), new P(xmax, ymax), new P(xmin, ymax)};
    List<P> result = new ArrayList<>();
    for (int i = 0; i < xs.length; i++) result.add(new P(xs[i], ys[i]));
    for (int e = 0; e < 4; e++) {
      P a = clip[e], b = clip[(e + 1) % 4];
      List<P> input = result;
      result = new ArrayList<>();
      for (int j = 0; j < input.size(); j++) {
        P s = input.get((j + input.size() - 1) % input.size());
        P t = input.get(j);
        if (inside(t, a, b)) {
          if (!inside(s, a, b)) result.add(meet(a, b, s, t));
          result.add(t);
        } else if (inside(s, a, b)) {
          result.add(meet(a, b, s, t));
        }
      }
    }
    for (P p : result) out.vertex(p.x, p.y);
  }
}
// mistake not-closed: int j = 0; ==> int j = 1;
// mistake window-edge-missing: e < 4 ==> e < 3
// mistake other: if (!inside(s, a, b)) result.add(meet(a, b, s, t)); ==> ;
// mistake other: result.add(t); ==> result.add(s);
