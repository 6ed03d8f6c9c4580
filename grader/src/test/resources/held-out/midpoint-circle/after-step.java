import org.rastergrade.spi.*;
public class MidpointCircle implements CircleRasterizer {
  int xc, yc;
  public void drawCircle(int centerX, int centerY, int radius, Plotter out) {
    xc = centerX;
    yc = centerY;
    int x = 0;
    int y = radius;
    int pk = 1 - radius;
    circlePoints(x, y, out);
    while (x < y) {
      out.decision(pk);
      x++;
      if (pk < 0)
        pk = pk + 2 * x + 1;
      else {
        y--;
        pk = pk + 2 * (x - y) + 1;
      }
      circlePoints(x, y, out); // all octants
    }
  }
  void circlePoints(int x, int y, Plotter o) {
    o.plot(xc + x, yc + y);
    o.plot(xc - x, yc + y);
    o.plot(xc + x, yc - y);
    o.plot(xc - x, yc - y);
    o.plot(xc + y, yc + x);
    o.plot(xc - y, yc + x);
    o.plot(xc + y, yc - x);
    o.plot(xc - y, yc - x);
  }
}
// mistake wrong-increment: 2 * x + 1; ==> 2 * x + 3;
// mistake initial-decision: int pk = 1 - radius; ==> int pk = 3 - 2 * radius;
// mistake other: o.plot(xc - y, yc - x); ==> o.plot(xc - y, yc + x);
// mistake other: yc = centerY; ==> yc = centerX;
// mistake wrong-increment: 2 * (x - y) + 1 ==> 2 * x - y + 1
// mistake past-diagonal: while (x < y) ==> while (x <= y)
