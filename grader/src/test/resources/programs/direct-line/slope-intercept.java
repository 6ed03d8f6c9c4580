import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class DirectLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        if (x0 == x1) {
            for (int y = Math.min(y0, y1); y <= Math.max(y0, y1); y++) out.plot(x0, y);
            return;
        }
        double m = (double) (y1 - y0) / (x1 - x0);
        double b = y0 - m * x0;
        if (Math.abs(m) <= 1) {
            for (int x = Math.min(x0, x1); x <= Math.max(x0, x1); x++) {
                out.plot(x, (int) Math.round(m * x + b));
            }
        } else {
            for (int y = Math.min(y0, y1); y <= Math.max(y0, y1); y++) {
                out.plot((int) Math.round((y - b) / m), y);
            }
        }
    }
}

// mistake slope-boundary: if (x0 == x1) ==> if (x0 == x1 && y0 == y1)
// mistake integer-division: (double) (y1 - y0) ==> (y1 - y0)
// mistake steep-slope: Math.abs(m) <= 1 ==> m <= 1
// mistake truncation: Math.round(m * x + b) ==> (m * x + b)
// mistake negative-direction: int x = Math.min(x0, x1); x <= Math.max(x0, x1) ==> int x = x0; x <= x1
// mistake initial-decision: y0 - m * x0 ==> y0
