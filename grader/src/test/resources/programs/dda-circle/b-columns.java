import org.rastergrade.spi.*;

public class DdaCircle implements CircleRasterizer {
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        double height = r;
        for (int x = 0; x <= 0.707 * r; x++) {
            int y = (int) Math.rint(height);
            out.plot(cx + x, cy + y); out.plot(cx - x, cy + y); out.plot(cx + x, cy - y); out.plot(cx - x, cy - y);
            out.plot(cx + y, cy + x); out.plot(cx - y, cy + x); out.plot(cx + y, cy - x); out.plot(cx - y, cy - x);
            height = height - x / height;
        }
    }
}

// mistake integer-division: x / height ==> x / Math.max(y, 1)
// mistake wrong-increment: x / height ==> (double) x / r
