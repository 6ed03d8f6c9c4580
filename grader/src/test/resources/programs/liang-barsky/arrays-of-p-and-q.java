import org.rastergrade.spi.*;
public class LiangBarsky implements LineClipper {
  public void clipLine(int x1, int y1, int x2, int y2, int xmin, int ymin, int xmax, int ymax, Plotter out) {
    double dx = x2 - x1, dy = y2 - y1;
    double[] p = {-dx, dx, -dy, dy};
    double[] q = {x1 - xmin, xmax - x1, y1 - ymin, ymax - y1};
    double t1 = 0, t2 = 1;
    for (int i = 0; i < 4; i++) {
      if (p[i] == 0) {
        if (q[i] < 0) return;
      } else {
        double t = q[i] / p[i];
        if (p[i] < 0) t1 = Math.max(t1, t);
        else t2 = Math.min(t2, t);
      }
    }
    if (t1 > t2) return;
    out.decision(t1);
    out.decision(t2);
    out.vertex(x1 + t1 * dx, y1 + t1 * dy);
    out.vertex(x1 + t2 * dx, y1 + t2 * dy);
  }
}
// mistake parallel-line: if (q[i] < 0) return; ==> ;
// mistake extremes-swapped: Math.max(t1, t) ==> Math.min(t1, t) &&& Math.min(t2, t) ==> Math.max(t2, t)
// mistake other: if (t1 > t2) return; ==> ;
// mistake other: ymax - y1} ==> ymax - y2}
// mistake window-border: if (q[i] < 0) ==> if (q[i] <= 0)
