import org.rastergrade.spi.*;

public class DdaLine implements LineRasterizer {
    static int nearest(double v) { return (int) Math.floor(v + 0.5); }

    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        double dx = x1 - x0, dy = y1 - y0;
        double len = Math.max(Math.abs(dx), Math.abs(dy));
        double x = x0, y = y0;
        out.plot(x0, y0);
        while (nearest(x) != x1 || nearest(y) != y1) {
            x += dx / len;
            y += dy / len;
            out.plot(nearest(x), nearest(y));
        }
    }
}

// mistake never-ends: nearest(x) != x1 || nearest(y) != y1 ==> x != x1 || y != y1
// mistake endpoint-missing: out.plot(x0, y0); ==>
// mistake steep-slope: Math.max(Math.abs(dx), Math.abs(dy)) ==> Math.abs(dx)
// mistake slope-boundary|endpoint-missing: != x1 || ==> != x1 &&
// mistake truncation: out.plot(nearest(x), nearest(y)); ==> out.plot((int) Math.floor(x), (int) Math.floor(y));
