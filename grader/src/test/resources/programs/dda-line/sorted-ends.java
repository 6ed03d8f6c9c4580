import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class DdaLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        if (steep ? y0 > y1 : x0 > x1) { drawLine(x1, y1, x0, y0, out); return; }
        if (steep) {
            float inverse = (float) (x1 - x0) / (y1 - y0);
            float x = x0;
            for (int y = y0; y <= y1; y++, x += inverse) out.plot(Math.round(x), y);
        } else {
            float slope = (float) (y1 - y0) / (x1 - x0);
            float y = y0;
            for (int x = x0; x <= x1; x++, y += slope) out.plot(x, Math.round(y));
        }
    }
}

// mistake negative-direction: steep ? y0 > y1 : x0 > x1 ==> x0 > x1
// mistake steep-slope: out.plot(Math.round(x), y) ==> out.plot(y, Math.round(x))
// mistake truncation|integer-division: float y = y0; ==> int y = y0;
// mistake integer-division: (float) (x1 - x0) / (y1 - y0) ==> (x1 - x0) / (y1 - y0)
// mistake endpoint-missing: x <= x1 ==> x < x1
// mistake update-order|initial-decision: float x = x0; ==> float x = x0 + inverse;
