import org.rastergrade.spi.*;
public class MidpointLine implements LineRasterizer {
  public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
    boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
    int t;
    if (steep) { t = x0; x0 = y0; y0 = t; t = x1; x1 = y1; y1 = t; }
    if (x0 > x1) { t = x0; x0 = x1; x1 = t; t = y0; y0 = y1; y1 = t; }
    int dx = x1 - x0;
    int dy = Math.abs(y1 - y0);
    int incrE = dy * 2;
    int incrNE = (dy - dx) * 2;
    int d = dy * 2 - dx;
    int ystep = y0 < y1 ? 1 : -1;
    int x = x0, y = y0;
    while (x <= x1) {
      if (steep) out.plot(y, x); else out.plot(x, y);
      out.decision(d);
      if (d <= 0) {
        d += incrE;
      } else {
        d += incrNE;
        y += ystep;
      }
      x++;
    }
  }
}
// mistake steep-slope: if (steep) out.plot(y, x); ==> if (steep) out.plot(x, y);
// mistake initial-decision: int d = dy * 2 - dx; ==> int d = dy - dx;
// mistake negative-direction: int dy = Math.abs(y1 - y0); ==> int dy = y1 - y0;
// mistake past-endpoint: while (x <= x1) ==> while (x <= x1 + 1)
// mistake wrong-increment: int incrE = dy * 2; ==> int incrE = dy;
