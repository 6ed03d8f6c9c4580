import org.rastergrade.spi.*;

public class WuLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        double dx = x1 - x0, dy = y1 - y0;
        for (int x = Math.min(x0, x1); x <= Math.max(x0, x1); x++) {
            for (int y = Math.min(y0, y1); y <= Math.max(y0, y1); y++) {
                double gap;
                if (dx == 0 && dy == 0) gap = 0;
                else if (Math.abs(dy) > Math.abs(dx)) gap = x0 + (y - y0) * dx / dy - x;
                else gap = y0 + (x - x0) * dy / dx - y;
                if (Math.abs(gap) < 1) out.plot(x, y, 1 - Math.abs(gap));
            }
        }
    }
}

// mistake steep-slope: Math.abs(dy) > Math.abs(dx) ==> dx == 0
// mistake other: out.plot(x, y, 1 - Math.abs(gap)) ==> out.plot(x, y, 255 * (1 - Math.abs(gap)))
