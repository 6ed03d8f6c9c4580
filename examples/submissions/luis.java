// An invented student.
import org.rastergrade.spi.*;

public class BresenhamLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0);
        int sx = x1 < x0 ? -1 : 1, sy = y1 < y0 ? -1 : 1;
        boolean steep = false;
        int run = dx, rise = dy;
        int p = 2 * rise - run;
        int x = x0, y = y0;
        out.plot(x, y);
        for (int i = 0; i < run; i++) {
            out.decision(p);
            if (p >= 0) {
                x += sx;
                y += sy;
                p += 2 * rise - 2 * run;
            } else {
                if (steep) y += sy; else x += sx;
                p += 2 * rise;
            }
            out.plot(x, y);
        }
    }
}

class MidpointCircle implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int x = 0;
        int y = r;
        int p = 1 - r;
        mirror(cx, cy, x, y, out);
        while (x < y) {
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
