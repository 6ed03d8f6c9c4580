import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class DirectLine implements LineRasterizer {
    private static IntUnaryOperator through(int u0, int v0, int u1, int v1) {
        double m = u1 == u0 ? 0 : 1.0 * (v1 - v0) / (u1 - u0);
        return u -> (int) Math.round(v0 + m * (u - u0));
    }

    private static IntStream between(int a, int b) {
        return IntStream.rangeClosed(Math.min(a, b), Math.max(a, b));
    }

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        if (Math.abs(x1 - x0) >= Math.abs(y1 - y0)) {
            IntUnaryOperator f = through(x0, y0, x1, y1);
            between(x0, x1).forEach(x -> out.plot(x, f.applyAsInt(x)));
        } else {
            IntUnaryOperator g = through(y0, x0, y1, x1);
            between(y0, y1).forEach(y -> out.plot(g.applyAsInt(y), y));
        }
    }
}

// mistake integer-division: 1.0 * (v1 - v0) ==> (v1 - v0)
// mistake negative-direction: Math.min(a, b), Math.max(a, b) ==> a, b
// mistake endpoint-missing: rangeClosed ==> range
// mistake steep-slope: through(y0, x0, y1, x1) ==> through(x0, y0, x1, y1)
// mistake truncation: Math.round( ==> Math.floor(
