import org.rastergrade.spi.*;
public class BresenhamLine implements LineRasterizer {
  private Plotter screen;
  public void drawLine(int xa, int ya, int xb, int yb, Plotter out) {
    screen = out;
    if (Math.abs(yb - ya) < Math.abs(xb - xa)) {
      if (xa > xb) low(xb, yb, xa, ya);
      else low(xa, ya, xb, yb);
    } else {
      if (ya > yb) high(xb, yb, xa, ya);
      else high(xa, ya, xb, yb);
    }
  }
  private void low(int xs, int ys, int xe, int ye) {
    int w = xe - xs, h = ye - ys, yi = 1;
    if (h < 0) { yi = -1; h = -h; }
    int d = (2 * h) - w;
    int y = ys;
    for (int x = xs; x <= xe; x++) {
      screen.plot(x, y);
      screen.decision(d);
      if (d > 0) {
        y = y + yi;
        d = d + (2 * (h - w));
      } else {
        d = d + 2 * h;
      }
    }
  }
  private void high(int xs, int ys, int xe, int ye) {
    int w = xe - xs, h = ye - ys, xi = 1;
    if (w < 0) { xi = -1; w = -w; }
    int d = (2 * w) - h;
    int x = xs;
    for (int y = ys; y <= ye; y++) {
      screen.plot(x, y);
      screen.decision(d);
      if (d > 0) {
        x = x + xi;
        d = d + (2 * (w - h));
      } else {
        d = d + 2 * w;
      }
    }
  }
}
// mistake endpoint-missing: x <= xe ==> x < xe &&& y <= ye ==> y < ye
// mistake initial-decision: int d = (2 * w) - h; ==> int d = (2 * h) - w;
// mistake wrong-increment: d + (2 * (h - w)) ==> d + (2 * h - w)
// mistake negative-direction: { xi = -1; w = -w; } ==> { w = -w; }
// mistake negative-direction: if (xa > xb) low(xb, yb, xa, ya); ==> if (xa > xb) low(xb, ya, xa, yb);
// mistake steep-slope: if (Math.abs(yb - ya) < Math.abs(xb - xa)) ==> if (yb - ya < xb - xa)
