// An invented student.
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0);
        int sx = x1 < x0 ? -1 : 1, sy = y1 < y0 ? -1 : 1;
        boolean steep = dy > dx;
        int run = Math.max(dx, dy), rise = Math.min(dx, dy);
        int p = 2 * rise - run;
        int x = x0, y = y0;
        out.plot(x, y);
        for (int i = 0; i < run - 1; i++) {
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
