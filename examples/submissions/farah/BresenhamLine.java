// An invented student.
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0);
        int sx = 1, sy = y0 < y1 ? 1 : -1;
        int err = dx - dy;
        while (true) {
            out.plot(x0, y0);
            if (x0 == x1 && y0 == y1) break;
            out.decision(err);
            int e2 = 2 * err;
            if (e2 > -dy) { err -= dy; x0 += sx; }
            if (e2 < dx) { err += dx; y0 += sy; }
        }
    }
}
