import org.rastergrade.spi.*;
import java.awt.Point;
import java.util.ArrayList;
import java.util.List;

public class BresenhamLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int w = x1 - x0, h = y1 - y0;
        int diagX = Integer.signum(w), diagY = Integer.signum(h);
        int flatX = diagX, flatY = 0;
        int big = Math.abs(w), small = Math.abs(h);
        if (small > big) { big = Math.abs(h); small = Math.abs(w); flatX = 0; flatY = diagY; }
        List<Point> points = new ArrayList<>();
        int p = (small << 1) - big, x = x0, y = y0;
        points.add(new Point(x0, y0));
        for (int k = 0; k < big; k++) {
            out.decision(p);
            if (p < 0) { x += flatX; y += flatY; p = p + (small << 1); }
            else { x += diagX; y += diagY; p += (small - big) << 1; }
            points.add(new Point(x, y));
        }
        for (Point q : points) out.plot(q.x, q.y);
    }
}

// mistake wrong-increment: p = p + (small << 1); ==> p = p + small << 1;
// mistake initial-decision: (small << 1) - big ==> small - big
// mistake steep-slope: flatX = 0; flatY = diagY; ==>
// mistake update-order: out.decision(p); ==> &&& points.add(new Point(x, y)); ==> points.add(new Point(x, y)); out.decision(p);
// mistake slope-boundary: int flatX = diagX, flatY = 0; ==> int flatX = diagX, flatY = 0; if (w == 0 && h != 0) return;
