import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int run = Math.abs(x1 - x0);
        int rise = Math.abs(y1 - y0);
        int sx = x1 > x0 ? 1 : -1;
        int sy = y1 > y0 ? 1 : -1;
        boolean shallow = run >= rise;
        int dx = shallow ? run : rise;
        int dy = shallow ? rise : run;
        int d = dy - dx / 2;
        int x = x0, y = y0;
        out.plot(x0, y0);
        for (int k = 0; k < dx; k++) {
            out.decision(d);
            if (d > 0) {
                x += sx;
                y += sy;
                d += dy - dx;
            } else {
                if (shallow) x += sx;
                else y += sy;
                d += dy;
            }
            out.plot(x, y);
        }
    }
}

// mistake integer-division|tie-rule: if (d > 0) ==> if (d >= 0)
// mistake initial-decision: dy - dx / 2 ==> (dy - dx) / 2
// mistake wrong-increment: d += dy - dx; ==> d += 2 * (dy - dx);
// mistake steep-slope: k < dx ==> k < run
// mistake endpoint-missing: out.plot(x0, y0); ==>
// mistake no-decisions: out.decision(d); ==> System.out.println("d = " + d);
