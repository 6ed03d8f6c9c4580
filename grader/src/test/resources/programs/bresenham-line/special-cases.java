import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0);
        if (dx == 0 && dy == 0) { out.plot(x0, y0); return; }
        int sx = Integer.signum(x1 - x0), sy = Integer.signum(y1 - y0);
        if (dx == 0) {
            for (int y = Math.min(y0, y1); y <= Math.max(y0, y1); y++) {
                out.plot(x0, y);
                out.decision(-dy);
            }
        } else if (dy == 0) {
            for (int x = Math.min(x0, x1); x <= Math.max(x0, x1); x++) {
                out.plot(x, y0);
                out.decision(-dx);
            }
        } else if (dy <= dx) {
            int p = 2 * dy - dx;
            for (int i = 0, y = y0; i <= dx; i++) {
                out.plot(x0 + i * sx, y);
                out.decision(p);
                if (p < 0) p += 2 * dy;
                else { p += 2 * dy - 2 * dx; y += sy; }
            }
        } else if (dy > dx) {
            int p = 2 * dx - dy;
            for (int i = 0, x = x0; i <= dy; i++) {
                out.plot(x, y0 + i * sy);
                out.decision(p);
                if (p < 0) p += 2 * dx;
                else { p += 2 * dx - 2 * dy; x += sx; }
            }
        }
    }
}

// mistake slope-boundary: else if (dy <= dx) ==> else if (dy < dx)
// mistake zero-length: { out.plot(x0, y0); return; } ==> return;
// mistake no-decisions: out.decision(-dy); ==> &&& out.decision(-dx); ==>
// mistake negative-direction: int y = Math.min(y0, y1); y <= Math.max(y0, y1) ==> int y = y0; y <= y1
// mistake endpoint-missing: x <= Math.max(x0, x1) ==> x < Math.max(x0, x1)
// mistake steep-slope: i <= dy ==> i <= dx
