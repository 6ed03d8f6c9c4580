import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0);
        int diagX = x1 < x0 ? -1 : 1, diagY = y1 < y0 ? -1 : 1;
        int axisX = diagX, axisY = 0;
        if (dy > dx) {
            axisX = 0; axisY = diagY;
            int keep = dx; dx = dy; dy = keep;
        }
        int d = dx - 2 * dy;
        int remaining = dx;
        out.plot(x0, y0);
        while (remaining-- > 0) {
            out.decision(d);
            boolean diagonal = d <= 0;
            x0 += diagonal ? diagX : axisX;
            y0 += diagonal ? diagY : axisY;
            d += diagonal ? 2 * (dx - dy) : -2 * dy;
            out.plot(x0, y0);
        }
    }
}

// mistake endpoint-missing: remaining-- > 0 ==> --remaining > 0
// mistake steep-slope: int keep = dx; dx = dy; dy = keep; ==>
// mistake steep-slope: axisX = 0; axisY = diagY; ==> axisY = diagY;
// mistake wrong-increment: : -2 * dy; ==> : 2 * dy;
// mistake initial-decision: int d = dx - 2 * dy; ==> int d = 2 * dy - dx;
// mistake negative-direction: dy = Math.abs(y1 - y0) ==> dy = y1 - y0
