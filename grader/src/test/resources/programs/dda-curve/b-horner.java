import org.rastergrade.spi.*;

public class DdaCurve implements CubicRasterizer {
    public void drawCubic(double a, double b, double c, double d, int x0, int x1, Plotter out) {
        java.util.function.DoubleUnaryOperator slope = t -> (3 * a * t + 2 * b) * t + c;
        double y = ((a * x0 + b) * x0 + c) * x0 + d;
        for (double x = x0; x <= x1; ) {
            out.plot((int) Math.rint(x), (int) Math.rint(y));
            double m = slope.applyAsDouble(x), h = 1 / Math.max(1, Math.abs(m));
            x += h;
            y += m * h;
        }
    }
}

// mistake other: y += m * h; ==> y = ((a * x + b) * x + c) * x + d;
// mistake endpoint-missing: x <= x1 ==> x < x1
