import org.rastergrade.spi.*;

public class SupersampledLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int left = Math.min(x0, x1), bottom = Math.min(y0, y1), dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0);
        boolean[][] fine = new boolean[3 * dx + 3][3 * dy + 3];
        int u = 3 * (x0 - left) + 1, v = 3 * (y0 - bottom) + 1, err = dx - dy;
        for (int k = 3 * Math.max(dx, dy); k >= 0; k--) {
            fine[u][v] = true;
            int e2 = 2 * err;
            if (e2 > -dy) { err -= dy; u += x0 < x1 ? 1 : -1; }
            if (e2 < dx) { err += dx; v += y0 < y1 ? 1 : -1; }
        }
        for (int i = 0; i <= dx; i++) {
            for (int j = 0; j <= dy; j++) {
                int lit = 0;
                for (int s = 0; s < 9; s++) if (fine[3 * i + s / 3][3 * j + s % 3]) lit++;
                out.plot(left + i, bottom + j, lit / 3f);
            }
        }
    }
}

// mistake other: lit / 3f ==> lit / 9f
// mistake other: (x0 - left) + 1 ==> (x0 - left) &&& (y0 - bottom) + 1 ==> (y0 - bottom)
