import org.rastergrade.spi.*;

public class ParametricCircle implements CircleRasterizer {
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        float step = 1f / r, t = (float) Math.PI / 2;
        do {
            int x = Math.round(r * (float) Math.cos(t)), y = Math.round(r * (float) Math.sin(t));
            out.plot(cx + x, cy + y); out.plot(cx - x, cy + y); out.plot(cx + x, cy - y); out.plot(cx - x, cy - y);
            out.plot(cx + y, cy + x); out.plot(cx - y, cy + x); out.plot(cx + y, cy - x); out.plot(cx - y, cy - x);
            t -= step;
        } while (t > Math.PI / 4);
    }
}

// mistake integer-division|never-ends: 1f / r ==> 1 / r
// mistake other: 1f / r ==> 0.1f
