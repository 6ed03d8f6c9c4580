import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    private int dx, dy, sx, sy;
    private boolean steep;
    private Plotter out;

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        this.out = out;
        steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        dx = steep ? Math.abs(y1 - y0) : Math.abs(x1 - x0);
        dy = steep ? Math.abs(x1 - x0) : Math.abs(y1 - y0);
        sx = x1 < x0 ? -1 : 1;
        sy = y1 < y0 ? -1 : 1;
        step(x0, y0, 2 * dy - dx, dx);
    }

    private void step(int x, int y, int p, int left) {
        out.plot(x, y);
        if (left == 0) return;
        out.decision(p);
        if (p >= 0) step(x + sx, y + sy, p + 2 * dy - 2 * dx, left - 1);
        else if (steep) step(x, y + sy, p + 2 * dy, left - 1);
        else step(x + sx, y, p + 2 * dy, left - 1);
    }
}

// mistake never-ends: if (left == 0) return; ==>
// mistake zero-length: this.out = out; ==> this.out = out; if (x0 == x1 && y0 == y1) return;
// mistake steep-slope: Math.abs(y1 - y0) > Math.abs(x1 - x0) ==> false
// mistake negative-direction: y1 < y0 ? -1 : 1 ==> y1 < y0 ? 1 : -1
// mistake wrong-increment: p + 2 * dy - 2 * dx ==> p + 2 * dy + 2 * dx
// mistake initial-decision: y0, 2 * dy - dx, dx ==> y0, 0, dx
