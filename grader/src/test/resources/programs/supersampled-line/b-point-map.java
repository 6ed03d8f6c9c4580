import org.rastergrade.spi.*;
import java.awt.Point;
import java.util.*;

public class SupersampledLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        Map<Point, Integer> count = new HashMap<>();
        int n = 3 * Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
        float x = 3 * x0, y = 3 * y0;
        for (int k = 0; k <= n; k++, x += 3f * (x1 - x0) / n, y += 3f * (y1 - y0) / n) {
            count.merge(new Point(cell(Math.round(x)), cell(Math.round(y))), 1, Integer::sum);
        }
        count.forEach((p, c) -> out.plot(p.x, p.y, c / 3.0));
    }

    static int cell(int s) { return Math.floorDiv(s + 1, 3); }
}

// mistake truncation|other: Math.floorDiv(s + 1, 3) ==> (s + 1) / 3
// mistake integer-division: c / 3.0 ==> c / 3
