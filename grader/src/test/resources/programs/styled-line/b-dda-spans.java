import org.rastergrade.spi.*;

public class StyledLine implements StyledLineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, int width, String pattern, int rgb, Plotter out) {
        out.color(rgb);
        int dx = x1 - x0, dy = y1 - y0, n = Math.max(Math.abs(dx), Math.abs(dy));
        boolean flat = Math.abs(dx) >= Math.abs(dy);
        float x = x0, y = y0;
        for (int k = 0; k <= n; k++, x += dx / (float) n, y += dy / (float) n) {
            if (pattern.charAt(k % pattern.length()) == '0') continue;
            for (int o = -((width - 1) / 2); o <= width / 2; o++) {
                int px = Math.round(x) + (flat ? 0 : o), py = Math.round(y) + (flat ? o : 0);
                if (px >= 0 && py >= 0 && px < 800 && py < 800) out.plot(px, py);
            }
        }
    }
}

// mistake other: -((width - 1) / 2) ==> -width / 2
// mistake other: px < 800 && py < 800 ==> px <= 800 && py <= 800
