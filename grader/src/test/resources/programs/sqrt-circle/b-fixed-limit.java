import org.rastergrade.spi.*;

public class SqrtCircle implements CircleRasterizer {
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        for (int x = 0; x <= Math.round(r / Math.sqrt(2)); x++) {
            int y = Math.round((float) Math.sqrt(r * r - x * x));
            out.plot(cx + x, cy + y); out.plot(cx - x, cy + y); out.plot(cx + x, cy - y); out.plot(cx - x, cy - y);
            out.plot(cx + y, cy + x); out.plot(cx - y, cy + x); out.plot(cx + y, cy - x); out.plot(cx - y, cy - x);
        }
    }
}

// mistake truncation: Math.round((float) Math.sqrt(r * r - x * x)) ==> (int) Math.sqrt(r * r - x * x)
// mistake other: r * r - x * x ==> r ^ 2 - x ^ 2
