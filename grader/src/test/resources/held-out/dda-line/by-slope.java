import org.rastergrade.spi.*;
public class DdaLine implements LineRasterizer {
  public void drawLine(int x1, int y1, int x2, int y2, Plotter p) {
    float dx = x2 - x1;
    float dy = y2 - y1;
    float length;
    if (Math.abs(dx) >= Math.abs(dy))
      length = Math.abs(dx);
    else
      length = Math.abs(dy);
    float xinc = dx / length;
    float yinc = dy / length;
    float x = x1;
    float y = y1;
    int i = 0;
    do {
      p.plot(Math.round(x), Math.round(y));
      x = x + xinc;
      y = y + yinc;
      i = i + 1;
    } while (i <= length);
  }
}
// mistake truncation: p.plot(Math.round(x), Math.round(y)); ==> p.plot((int) x, (int) y);
// mistake endpoint-missing: while (i <= length) ==> while (i < length)
// mistake steep-slope: if (Math.abs(dx) >= Math.abs(dy)) ==> if (dx >= dy)
// mistake wrong-increment: y = y + yinc; ==> y = y + xinc;
// mistake integer-division: float yinc = dy / length; ==> int yinc = (int) (dy / length);
// mistake other: float y = y1; ==> float y = y2;
