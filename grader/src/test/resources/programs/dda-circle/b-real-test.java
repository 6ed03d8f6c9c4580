import org.rastergrade.spi.*;

public class DdaCircle implements CircleRasterizer {
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        float fx = 0, fy = r;
        while (true) {
            int x = (int) fx, y = Math.round(fy);
            out.plot(cx + x, cy + y); out.plot(cx - x, cy + y); out.plot(cx + x, cy - y); out.plot(cx - x, cy - y);
            out.plot(cx + y, cy + x); out.plot(cx - y, cy + x); out.plot(cx + y, cy - x); out.plot(cx - y, cy - x);
            if (fx >= fy) break;
            fy -= fx / fy;
            fx++;
        }
    }
}

// mistake update-order: fx++; ==> &&& fy -= fx / fy; ==> fx++; fy -= fx / fy;
// mistake truncation: Math.round(fy) ==> (int) fy
