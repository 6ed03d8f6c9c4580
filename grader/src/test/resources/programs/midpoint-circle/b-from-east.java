import org.rastergrade.spi.*;

public class MidpointCircle implements CircleRasterizer {
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int x = r, y = 0, p = 1 - r;
        out.plot(cx + r, cy); out.plot(cx, cy + r);
        out.plot(cx - r, cy); out.plot(cx, cy - r);
        while (x > y) {
            out.decision(p);
            y++;
            if (p < 0) p += 2 * y + 1;
            else { x--; p += 2 * y - 2 * x + 1; }
            if (x < y) break;
            out.plot(cx + x, cy + y); out.plot(cx - x, cy + y);
            out.plot(cx + x, cy - y); out.plot(cx - x, cy - y);
            if (x != y) {
                out.plot(cx + y, cy + x); out.plot(cx - y, cy + x);
                out.plot(cx + y, cy - x); out.plot(cx - y, cy - x);
            }
        }
    }
}

// mistake axis-pixel-missing|missing-octants: out.plot(cx - r, cy); out.plot(cx, cy - r); ==>
// mistake tie-rule: p < 0 ==> p <= 0
// mistake wrong-increment: 2 * y - 2 * x + 1 ==> 2 * x - 2 * y + 1
// mistake no-decisions: out.decision(p); ==>
// mistake stops-short: if (x < y) break; ==> if (x <= y) break;
