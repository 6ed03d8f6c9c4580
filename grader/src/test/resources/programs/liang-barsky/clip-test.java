import org.rastergrade.spi.*;
public class LiangBarsky implements LineClipper {
  private float u1 = 0f, u2 = 1f;
  private boolean clipTest(float p, float q) {
    float r = q / p;
    if (p < 0) {
      if (r > u2) return false;
      if (r > u1) u1 = r;
    } else if (p > 0) {
      if (r < u1) return false;
      if (r < u2) u2 = r;
    } else if (q < 0) return false;
    return true;
  }
  public void clipLine(int x0, int y0, int x1, int y1, int xmin, int ymin, int xmax, int ymax, Plotter out) {
    int dx = x1 - x0, dy = y1 - y0;
    if (clipTest(-dx, x0 - xmin) && clipTest(dx, xmax - x0) && clipTest(-dy, y0 - ymin) && clipTest(dy, ymax - y0)) {
      out.decision(u1);
      out.decision(u2);
      out.vertex(Math.round(x0 + u2 * dx), Math.round(y0 + u2 * dy));
      out.vertex(Math.round(x0 + u1 * dx), Math.round(y0 + u1 * dy));
    }
  }
}
// mistake integer-division: clipTest(float p, float q) ==> clipTest(int p, int q) &&& float r = q / p; ==> float r = p == 0 ? 0 : q / p;
// mistake other: clipTest(-dy, ==> clipTest(dy,
// mistake other: Math.round(y0 + u2 * dy) ==> Math.round(y0 + u1 * dy)
