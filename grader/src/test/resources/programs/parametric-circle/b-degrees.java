import org.rastergrade.spi.*;

public class ParametricCircle implements CircleRasterizer {
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        for (int t = 90; t >= 45; t--) {
            double a = Math.toRadians(t);
            int x = (int) Math.round(r * Math.cos(a)), y = (int) Math.round(r * Math.sin(a));
            out.plot(cx + x, cy + y); out.plot(cx - x, cy + y); out.plot(cx + x, cy - y); out.plot(cx - x, cy - y);
            out.plot(cx + y, cy + x); out.plot(cx - y, cy + x); out.plot(cx + y, cy - x); out.plot(cx - y, cy - x);
        }
    }
}

// mistake other: Math.toRadians(t) ==> t
// mistake truncation: Math.round(r * Math.cos(a)) ==> (r * Math.cos(a)) &&& Math.round(r * Math.sin(a)) ==> (r * Math.sin(a))
