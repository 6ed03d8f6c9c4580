import org.rastergrade.spi.EllipseRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointEllipse implements EllipseRasterizer {
    @Override
    public void drawEllipse(int cx, int cy, int rx, int ry, Plotter out) {
        long rx2 = (long) rx * rx, ry2 = (long) ry * ry;
        long twoRx2 = 2 * rx2, twoRy2 = 2 * ry2;
        int x = 0, y = ry;
        long px = 0, py = twoRx2 * y;
        plotPoints(cx, cy, 0, ry, out);
        long p = Math.round(ry2 - rx2 * ry + 0.25 * rx2);
        while (px < py) {
            out.decision(p);
            x++;
            px += twoRy2;
            if (p >= 0) { y--; py -= twoRx2; p -= py; }
            p += ry2 + px;
            plotPoints(cx, cy, x, y, out);
        }
        p = Math.round(ry2 * (x + 0.5) * (x + 0.5) + rx2 * (y - 1) * (y - 1) - rx2 * ry2);
        while (y > 0) {
            out.decision(p);
            y--;
            py -= twoRx2;
            if (p <= 0) { x++; px += twoRy2; p += px; }
            p += rx2 - py;
            plotPoints(cx, cy, x, y, out);
        }
    }

    private void plotPoints(int cx, int cy, int x, int y, Plotter out) {
        out.plot(cx + x, cy + y);
        out.plot(cx - x, cy + y);
        out.plot(cx + x, cy - y);
        out.plot(cx - x, cy - y);
    }
}

// mistake wrong-increment: twoRx2 = 2 * rx2, twoRy2 = 2 * ry2 ==> twoRx2 = 2 * ry2, twoRy2 = 2 * rx2
// mistake update-order: py -= twoRx2; p -= py; ==> p -= py; py -= twoRx2;
// mistake initial-decision: + 0.25 * rx2 ==> - 0.25 * rx2
// mistake one-region: while (y > 0) ==> while (px < py)
// mistake axis-pixel-missing: plotPoints(cx, cy, 0, ry, out); ==>
// mistake missing-octants: out.plot(cx + x, cy - y); ==> out.plot(cx + x, cy + y);
