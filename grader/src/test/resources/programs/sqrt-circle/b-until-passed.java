import org.rastergrade.spi.*;

public class SqrtCircle implements CircleRasterizer {
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int x = 0, y = r;
        while (x <= y) {
            out.plot(cx + x, cy + y); out.plot(cx - x, cy + y); out.plot(cx + x, cy - y); out.plot(cx - x, cy - y);
            out.plot(cx + y, cy + x); out.plot(cx - y, cy + x); out.plot(cx + y, cy - x); out.plot(cx - y, cy - x);
            x++;
            y = (int) (Math.sqrt(Math.pow(r, 2) - Math.pow(x, 2)) + 0.5);
        }
    }
}

// mistake stops-short: x <= y ==> x < y
// mistake missing-octants: out.plot(cx - y, cy + x); ==>
