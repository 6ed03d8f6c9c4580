import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int w = Math.abs(x1 - x0), h = Math.abs(y1 - y0);
        int[] pos = {x0, y0};
        int[] dir = {Integer.compare(x1, x0), Integer.compare(y1, y0)};
        int fast = w >= h ? 0 : 1;
        int slow = 1 - fast;
        int longer = Math.max(w, h), shorter = Math.min(w, h);
        int eps = 0;
        for (int n = 0; n <= longer; n++) {
            out.plot(pos[0], pos[1]);
            pos[fast] += dir[fast];
            eps += shorter;
            out.decision(eps);
            if (2 * eps >= longer) {
                pos[slow] += dir[slow];
                eps -= longer;
            }
        }
    }
}

// mistake truncation|initial-decision: 2 * eps >= longer ==> eps >= longer
// mistake integer-division: 2 * eps >= longer ==> eps >= longer / 2
// mistake wrong-increment: eps -= longer; ==> eps = 0;
// mistake steep-slope: w >= h ? 0 : 1 ==> 0
// mistake endpoint-missing: int n = 0; ==> int n = 1;
// mistake negative-direction: Integer.compare(x1, x0) ==> 1
