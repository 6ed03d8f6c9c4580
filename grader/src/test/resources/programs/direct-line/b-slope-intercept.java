import org.rastergrade.spi.*;

public class DirectLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        if (x0 == x1) {
            for (int y = Math.min(y0, y1); y <= Math.max(y0, y1); y++) out.plot(x0, y);
            return;
        }
        float m = (float) (y1 - y0) / (x1 - x0);
        float b = y0 - m * x0;
        if (Math.abs(m) <= 1) {
            for (int x = Math.min(x0, x1); x <= Math.max(x0, x1); x++) out.plot(x, Math.round(m * x + b));
        } else {
            for (int y = Math.min(y0, y1); y <= Math.max(y0, y1); y++) out.plot(Math.round((y - b) / m), y);
        }
    }
}

// mistake steep-slope|negative-direction: Math.abs(m) <= 1 ==> m <= 1
// mistake other: y0 - m * x0 ==> y0
