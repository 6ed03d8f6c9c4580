import org.rastergrade.spi.*;

public class AspectCircle implements AspectCircleRasterizer {
    public void drawCircle(int cx, int cy, int r, int pixelWidth, int pixelHeight, Plotter out) {
        double a = pixelHeight / (double) pixelWidth;
        for (int x = 0; x <= r * 0.707; x++) {
            double y = Math.sqrt(r * r - x * x);
            four(cx, cy, x, y / a, out);
            four(cx, cy, y, x / a, out);
        }
    }

    void four(int cx, int cy, double u, double v, Plotter out) {
        int i = (int) (u + 0.5), j = (int) (v + 0.5);
        out.plot(cx + i, cy + j); out.plot(cx - i, cy + j); out.plot(cx + i, cy - j); out.plot(cx - i, cy - j);
    }
}

// mistake other: pixelHeight / (double) pixelWidth ==> pixelWidth / (double) pixelHeight
// mistake other: y, x / a ==> y / a, x
