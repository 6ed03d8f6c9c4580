import org.rastergrade.spi.*;

public class SlopeIntensityLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        double dx = x1 - x0, dy = y1 - y0, n = Math.max(Math.abs(dx), Math.abs(dy));
        if (n == 0) { out.plot(x0, y0, 0.707); return; }
        double level = Math.hypot(dx, dy) / n / Math.sqrt(2);
        for (int k = 0; k <= n; k++) out.plot(x0 + (int) Math.rint(k * dx / n), y0 + (int) Math.rint(k * dy / n), level);
    }
}

// mistake zero-length: out.plot(x0, y0, 0.707); ==> out.plot(x0, y0);
// mistake other: / n / Math.sqrt(2) ==> / n / 2
