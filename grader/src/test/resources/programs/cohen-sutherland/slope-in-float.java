import org.rastergrade.spi.*;
public class CohenSutherland implements LineClipper {
  static int region(float x, float y, int l, int b, int r, int t) {
    return (y > t ? 1 : 0) + (y < b ? 2 : 0) + (x > r ? 4 : 0) + (x < l ? 8 : 0);
  }
  public void clipLine(int x0, int y0, int x1, int y1, int l, int b, int r, int t, Plotter out) {
    float[] p = {x0, y0}, q = {x1, y1};
    float m = (float) (y1 - y0) / (x1 - x0);
    for (int round = 0; round < 10; round++) {
      int cp = region(p[0], p[1], l, b, r, t), cq = region(q[0], q[1], l, b, r, t);
      out.decision(cp);
      out.decision(cq);
      if ((cp & cq) != 0) return;
      if ((cp | cq) == 0) {
        out.vertex(Math.round(p[0]), Math.round(p[1]));
        out.vertex(Math.round(q[0]), Math.round(q[1]));
        return;
      }
      if (cp == 0) { float[] swap = p; p = q; q = swap; cp = cq; }
      if ((cp & 8) != 0) { p[1] += m * (l - p[0]); p[0] = l; }
      else if ((cp & 4) != 0) { p[1] += m * (r - p[0]); p[0] = r; }
      else if ((cp & 2) != 0) { p[0] += (b - p[1]) / m; p[1] = b; }
      else { p[0] += (t - p[1]) / m; p[1] = t; }
    }
  }
}
// mistake integer-division: (float) (y1 - y0) / (x1 - x0) ==> (y1 - y0) / (x1 - x0)
// mistake other: p[0] += (t - p[1]) / m; ==> p[0] += (t - p[1]) * m;
// mistake window-border: (x > r ? 4 : 0) ==> (x >= r ? 4 : 0)
// mistake other: { p[1] += m * (l - p[0]); p[0] = l; } ==> { p[0] = l; p[1] += m * (l - p[0]); }
