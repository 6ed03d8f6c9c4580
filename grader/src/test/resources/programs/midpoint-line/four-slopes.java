import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        if (x1 < x0) { drawLine(x1, y1, x0, y0, out); return; }
        int a = y0 - y1, b = x1 - x0;
        int x = x0, y = y0;
        out.plot(x, y);
        if (a <= 0 && -a <= b) {
            int d = 2 * a + b;
            while (x < x1) {
                out.decision(d);
                if (d < 0) { y++; d += 2 * (a + b); } else d += 2 * a;
                out.plot(++x, y);
            }
        } else if (a < 0) {
            int d = a + 2 * b;
            while (y < y1) {
                out.decision(d);
                if (d > 0) { x++; d += 2 * (a + b); } else d += 2 * b;
                out.plot(x, ++y);
            }
        } else if (a <= b) {
            int d = 2 * a - b;
            while (x < x1) {
                out.decision(d);
                if (d > 0) { y--; d += 2 * (a - b); } else d += 2 * a;
                out.plot(++x, y);
            }
        } else {
            int d = a - 2 * b;
            while (y > y1) {
                out.decision(d);
                if (d < 0) { x++; d += 2 * (a - b); } else d -= 2 * b;
                out.plot(x, --y);
            }
        }
    }
}

// mistake negative-direction: if (x1 < x0) { drawLine(x1, y1, x0, y0, out); return; } ==>
// mistake initial-decision: int d = a - 2 * b; ==> int d = a + 2 * b;
// mistake wrong-increment: else d -= 2 * b; ==> else d += 2 * b;
// mistake negative-direction: while (y > y1) ==> while (y < y1)
// mistake branches-swapped: if (d > 0) { x++; ==> if (d < 0) { x++;
// mistake endpoint-missing: out.plot(x, y); ==>
