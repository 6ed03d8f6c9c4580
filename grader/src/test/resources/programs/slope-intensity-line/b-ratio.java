import org.rastergrade.spi.*;

public class SlopeIntensityLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), n = Math.max(dx, dy);
        float m = n == 0 ? 0 : (float) Math.min(dx, dy) / n;
        double level = Math.sqrt(1 + m * m) / 1.414;
        float x = x0, y = y0;
        for (int k = 0; k <= n; k++) {
            out.plot(Math.round(x), Math.round(y), level);
            x += (x1 - x0) / (float) n;
            y += (y1 - y0) / (float) n;
        }
    }
}

// mistake integer-division: (float) Math.min(dx, dy) / n ==> Math.min(dx, dy) / n
// mistake steep-slope: Math.min(dx, dy) ==> dy
