import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class DdaLine implements LineRasterizer {
    private static int round(double a) {
        return (int) Math.floor(a + 0.5);
    }

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        double dx = x1 - x0, dy = y1 - y0;
        double length = Math.max(Math.abs(dx), Math.abs(dy));
        double x = x0, y = y0;
        out.plot(x0, y0);
        int k = 0;
        while (k < length) {
            x = x + dx / length;
            y = y + dy / length;
            out.plot(round(x), round(y));
            k++;
        }
    }
}

// mistake truncation: (int) Math.floor(a + 0.5) ==> (int) (a + 0.5)
// mistake integer-division|truncation: a + 0.5 ==> a + 1 / 2
// mistake endpoint-missing: out.plot(x0, y0); ==>
// mistake never-ends: k++; ==>
// mistake steep-slope: Math.max( ==> Math.min(
// mistake negative-direction: dy = y1 - y0; ==> dy = Math.abs(y1 - y0);
