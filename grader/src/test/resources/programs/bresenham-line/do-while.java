import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0);
        int s1 = Integer.signum(x1 - x0), s2 = Integer.signum(y1 - y0);
        boolean interchange = dy > dx;
        if (interchange) {
            int temp = dx;
            dx = dy;
            dy = temp;
        }
        int x = x0, y = y0;
        int e = 2 * dy - dx;
        out.plot(x0, y0);
        if (dx == 0) return;
        do {
            out.decision(e);
            if (e >= 0) {
                if (interchange) x += s1; else y += s2;
                e -= 2 * dx;
            }
            if (interchange) y += s2; else x += s1;
            e += 2 * dy;
            out.plot(x, y);
        } while (x != x1 || y != y1);
    }
}

// mistake zero-length: out.plot(x0, y0); ==> if (dx > 0) out.plot(x0, y0);
// mistake steep-slope: dy = temp; ==> dy = dx;
// mistake slope-boundary|endpoint-missing: x != x1 || y != y1 ==> x != x1 && y != y1
// mistake never-ends|negative-direction: s1 = Integer.signum(x1 - x0) ==> s1 = 1
// mistake update-order: e += 2 * dy; ==> &&& out.decision(e); ==> e += 2 * dy; out.decision(e);
// mistake wrong-increment: e -= 2 * dx; ==> e -= dx;
