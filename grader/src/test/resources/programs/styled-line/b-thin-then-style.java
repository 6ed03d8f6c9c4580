import org.rastergrade.spi.*;
import java.util.*;

public class StyledLine implements StyledLineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, int width, String pattern, int rgb, Plotter out) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        int[] a = steep ? new int[] {y0, x0} : new int[] {x0, y0}, b = steep ? new int[] {y1, x1} : new int[] {x1, y1};
        boolean flip = a[0] > b[0];
        if (flip) { int[] t = a; a = b; b = t; }
        List<int[]> thin = new ArrayList<>();
        int du = b[0] - a[0], dv = Math.abs(b[1] - a[1]), p = 2 * dv - du;
        for (int u = a[0], v = a[1]; u <= b[0]; u++, p += 2 * dv) {
            thin.add(new int[] {u, v});
            if (p >= 0) { v += Integer.signum(b[1] - a[1]); p -= 2 * du; }
        }
        if (flip) Collections.reverse(thin);
        int k = 0;
        for (int[] q : thin) {
            if (pattern.charAt(k++ % pattern.length()) != '1') continue;
            for (int i = 0; i < width; i++) {
                int v = q[1] + width / 2 - i;
                if (Math.min(q[0], v) < 0 || Math.max(q[0], v) >= WINDOW_SIZE) continue;
                out.color(rgb);
                out.plot(steep ? v : q[0], steep ? q[0] : v);
            }
        }
    }
}

// mistake other: if (flip) Collections.reverse(thin); ==>
// mistake other: out.color(rgb); ==>
