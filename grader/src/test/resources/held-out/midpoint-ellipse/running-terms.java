import org.rastergrade.spi.*;
public class MidpointEllipse implements EllipseRasterizer {
  public void drawEllipse(int xc, int yc, int a, int b, Plotter out) {
    double rx = a, ry = b;
    double x = 0, y = ry;
    double d1 = (ry * ry) - (rx * rx * ry) + (0.25 * rx * rx);
    double dx = 2 * ry * ry * x;
    double dy = 2 * rx * rx * y;
    while (dx < dy) {
      four(xc, yc, (int) x, (int) y, out);
      out.decision(d1);
      x++;
      dx = dx + (2 * ry * ry);
      if (d1 < 0) {
        d1 = d1 + dx + (ry * ry);
      } else {
        y--;
        dy = dy - (2 * rx * rx);
        d1 = d1 + dx - dy + (ry * ry);
      }
    }
    double d2 = ry * ry * (x + 0.5) * (x + 0.5) + rx * rx * (y - 1) * (y - 1) - rx * rx * ry * ry;
    while (y >= 0) {
      four(xc, yc, (int) x, (int) y, out);
      out.decision(d2);
      y -= 1;
      dy -= 2 * rx * rx;
      if (d2 > 0) {
        d2 = d2 + (rx * rx) - dy;
      } else {
        x += 1;
        dx += 2 * ry * ry;
        d2 = d2 + dx - dy + (rx * rx);
      }
    }
  }
  static void four(int xc, int yc, int x, int y, Plotter out) {
    out.plot(x + xc, y + yc);
    out.plot(-x + xc, y + yc);
    out.plot(x + xc, -y + yc);
    out.plot(-x + xc, -y + yc);
  }
}
// mistake initial-decision: (0.25 * rx * rx) ==> (1 / 4 * rx * rx)
// mistake other: while (y >= 0) ==> while (y > 0)
// mistake wrong-increment: d2 = d2 + (rx * rx) - dy; ==> d2 = d2 + (ry * ry) - dy;
// mistake other: if (d2 > 0) ==> if (d2 < 0)
// mistake other: out.plot(-x + xc, -y + yc); ==> out.plot(-x + xc, -y - yc);
// mistake initial-decision: (y - 1) * (y - 1) ==> (y + 1) * (y + 1)
