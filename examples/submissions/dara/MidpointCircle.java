// An invented student.
import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointCircle implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int x = 0;
        int y = r;
        int p = 1 - r;
        mirror(cx, cy, x, y, out);
        while (x <= y) {
            out.decision(p);
            x++;
            if (p < 0) {
                p += 2 * x + 1;
            } else {
                y--;
                p += 2 * (x - y) + 1;
            }
            mirror(cx, cy, x, y, out);
        }
    }

    private void mirror(int cx, int cy, int x, int y, Plotter out) {
        for (int sx = -1; sx <= 1; sx += 2) {
            for (int sy = -1; sy <= 1; sy += 2) {
                out.plot(cx + sx * x, cy + sy * y);
                out.plot(cx + sx * y, cy + sy * x);
            }
        }
    }
}
