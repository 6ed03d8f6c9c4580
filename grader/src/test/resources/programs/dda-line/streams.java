import java.util.stream.IntStream;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class DdaLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int n = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
        double ix = n == 0 ? 0 : (x1 - x0) * 1.0 / n;
        double iy = n == 0 ? 0 : (y1 - y0) * 1.0 / n;
        IntStream.rangeClosed(0, n)
                .mapToObj(k -> new double[] {x0 + k * ix, y0 + k * iy})
                .forEach(p -> out.plot((int) Math.rint(p[0]), (int) Math.rint(p[1])));
    }
}

// mistake zero-length: ix = n == 0 ? 0 : ==> ix = &&& iy = n == 0 ? 0 : ==> iy =
// mistake endpoint-missing: rangeClosed ==> range
// mistake integer-division: (y1 - y0) * 1.0 / n ==> (y1 - y0) / n * 1.0
// mistake truncation: Math.rint(p[0]) ==> Math.ceil(p[0]) &&& Math.rint(p[1]) ==> Math.ceil(p[1])
