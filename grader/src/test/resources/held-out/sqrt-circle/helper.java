import org.rastergrade.spi.*;
public class SqrtCircle implements CircleRasterizer {
  public void drawCircle(int cx, int cy, int r, Plotter out) {
    int limit = (int) Math.ceil(r / Math.sqrt(2));
    for (int x = 0; x <= limit; x++) {
      int y = (int) Math.round(Math.sqrt(Math.pow(r, 2) - Math.pow(x, 2)));
      if (x > y) break;
      mirror(cx, cy, x, y, out);
      mirror(cx, cy, y, x, out);
    }
  }
  private void mirror(int cx, int cy, int u, int v, Plotter out) {
    out.plot(cx + u, cy + v);
    out.plot(cx - u, cy + v);
    out.plot(cx + u, cy - v);
    out.plot(cx - u, cy - v);
  }
}
// mistake truncation: (int) Math.round(Math.sqrt( ==> (int) (Math.sqrt(
// mistake other: mirror(cx, cy, y, x, out); ==> mirror(cy, cx, y, x, out);
// mistake other: int x = 0; ==> int x = 1;
// mistake other: Math.pow(r, 2) - Math.pow(x, 2) ==> Math.pow(r, 2) + Math.pow(x, 2)
