import org.rastergrade.spi.*;

public class DdaLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = x1 - x0, dy = y1 - y0;
        int steps = Math.abs(dx) > Math.abs(dy) ? Math.abs(dx) : Math.abs(dy);
        float xInc = dx / (float) steps, yInc = dy / (float) steps;
        float x = x0, y = y0;
        for (int i = 0; i <= steps; i++) {
            out.plot(Math.round(x), Math.round(y));
            x += xInc;
            y += yInc;
        }
    }
}

// mistake integer-division: dx / (float) steps ==> dx / steps &&& dy / (float) steps ==> dy / steps
// mistake truncation: Math.round(x), Math.round(y) ==> (int) x, (int) y
// mistake endpoint-missing: i <= steps ==> i < steps
// mistake negative-direction: Math.abs(dx) > Math.abs(dy) ? Math.abs(dx) : Math.abs(dy) ==> dx > dy ? dx : dy
// mistake truncation: Math.round(x), Math.round(y) ==> (int) (x + 0.5), (int) (y + 0.5)
