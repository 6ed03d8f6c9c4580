import org.rastergrade.spi.*;
public class DirectLine implements LineRasterizer {
  public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
    if (x0 == x1) {
      for (int y = Math.min(y0, y1); y <= Math.max(y0, y1); y++) out.plot(x0, y);
      return;
    }
    double m = (double) (y1 - y0) / (x1 - x0);
    double c = y0 - m * x0;
    if (Math.abs(m) <= 1) {
      for (int x = Math.min(x0, x1); x <= Math.max(x0, x1); x++)
        out.plot(x, (int) Math.round(m * x + c));
    } else {
      for (int row = Math.min(y0, y1); row <= Math.max(y0, y1); row++)
        out.plot((int) Math.round((row - c) / m), row);
    }
  }
}
// mistake integer-division: (double) (y1 - y0) / (x1 - x0) ==> (y1 - y0) / (x1 - x0)
// mistake start-ignored: y0 - m * x0 ==> y0 + m * x0
// mistake steep-slope: if (Math.abs(m) <= 1) ==> if (m <= 1)
// mistake other: (row - c) / m ==> row - c / m
// mistake negative-direction: int x = Math.min(x0, x1); x <= Math.max(x0, x1) ==> int x = x0; x <= x1
