import org.rastergrade.spi.*;

public class DdaCurve implements CubicRasterizer {
    public void drawCubic(double a, double b, double c, double d, int x0, int x1, Plotter out) {
        float x = x0, y = (float) (a * x * x * x + b * x * x + c * x + d);
        while (x <= x1) {
            out.plot(Math.round(x), Math.round(y));
            float m = (float) (3 * a * x * x + 2 * b * x + c);
            if (Math.abs(m) <= 1) { x++; y += m; }
            else { x += 1 / Math.abs(m); y += m > 0 ? 1 : -1; }
        }
    }
}

// mistake negative-direction: m > 0 ? 1 : -1 ==> 1
// mistake wrong-increment: 2 * b * x + c ==> b * x + c
