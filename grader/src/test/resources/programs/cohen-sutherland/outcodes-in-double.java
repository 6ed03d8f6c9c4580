import org.rastergrade.spi.*;
public class CohenSutherland implements LineClipper {
  static final int INSIDE = 0, LEFT = 1, RIGHT = 2, BOTTOM = 4, TOP = 8;
  double xMin, yMin, xMax, yMax;
  int computeCode(double x, double y) {
    int code = INSIDE;
    if (x < xMin) code |= LEFT;
    else if (x > xMax) code |= RIGHT;
    if (y < yMin) code |= BOTTOM;
    else if (y > yMax) code |= TOP;
    return code;
  }
  public void clipLine(int ax, int ay, int bx, int by, int xmin, int ymin, int xmax, int ymax, Plotter out) {
    xMin = xmin; yMin = ymin; xMax = xmax; yMax = ymax;
    double x1 = ax, y1 = ay, x2 = bx, y2 = by;
    int code1 = computeCode(x1, y1), code2 = computeCode(x2, y2);
    out.decision(code1);
    out.decision(code2);
    boolean accept = false;
    while (true) {
      if (code1 == 0 && code2 == 0) { accept = true; break; }
      if ((code1 & code2) != 0) break;
      int codeOut = code1 != 0 ? code1 : code2;
      double x = 0, y = 0;
      if ((codeOut & TOP) != 0) {
        x = x1 + (x2 - x1) * (yMax - y1) / (y2 - y1);
        y = yMax;
      } else if ((codeOut & BOTTOM) != 0) {
        x = x1 + (x2 - x1) * (yMin - y1) / (y2 - y1);
        y = yMin;
      } else if ((codeOut & RIGHT) != 0) {
        y = y1 + (y2 - y1) * (xMax - x1) / (x2 - x1);
        x = xMax;
      } else {
        y = y1 + (y2 - y1) * (xMin - x1) / (x2 - x1);
        x = xMin;
      }
      if (codeOut == code1) { x1 = x; y1 = y; code1 = computeCode(x1, y1); }
      else { x2 = x; y2 = y; code2 = computeCode(x2, y2); }
    }
    if (accept) {
      out.vertex(x1, y1);
      out.vertex(x2, y2);
    }
  }
}
// mistake other: code |= BOTTOM; ==> code = BOTTOM; &&& code |= TOP; ==> code = TOP;
// mistake truncation: double x1 = ax, ==> int x1 = ax, &&& double x = 0, y = 0; ==> int x = 0, y = 0; &&& double xMin, ==> int xMin,
// mistake other: (yMin - y1) ==> (yMax - y1)
// mistake other: if (code1 == 0 && code2 == 0) ==> if (code1 == 0 || code2 == 0)
// mistake truncation: out.vertex(x1, y1); ==> out.vertex((int) x1, (int) y1); &&& out.vertex(x2, y2); ==> out.vertex((int) x2, (int) y2);
// mistake stale-outcode: code2 = computeCode(x2, y2); } ==> code2 = 0; }
