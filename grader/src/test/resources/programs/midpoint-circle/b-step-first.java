import org.rastergrade.spi.*;

public class MidpointCircle implements CircleRasterizer {
    int cx, cy;
    Plotter g;

    public void drawCircle(int cx, int cy, int r, Plotter out) {
        this.cx = cx; this.cy = cy; g = out;
        int x = 0, y = r, p = 1 - r;
        mirror(0, r);
        while (x < y) {
            out.decision(p);
            x++;
            if (p < 0) p = p + 2 * x + 1;
            else { y--; p = p + 2 * (x - y) + 1; }
            mirror(x, y);
        }
    }

    void mirror(int a, int b) {
        g.plot(cx + a, cy + b); g.plot(cx - a, cy + b); g.plot(cx + a, cy - b); g.plot(cx - a, cy - b);
        g.plot(cx + b, cy + a); g.plot(cx - b, cy + a); g.plot(cx + b, cy - a); g.plot(cx - b, cy - a);
    }
}

// mistake wrong-increment: p + 2 * x + 1 ==> p + x << 1 + 1
// mistake update-order: mirror(x, y); ==> &&& x++; ==> x++; mirror(x, y);
// mistake tie-rule: p < 0 ==> p <= 0
// mistake axis-pixel-missing|endpoint-missing: mirror(0, r); ==>
// mistake center-ignored: this.cx = cx; this.cy = cy; ==> cx = cx; cy = cy;
