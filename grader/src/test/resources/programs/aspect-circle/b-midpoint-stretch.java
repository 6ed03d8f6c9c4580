import org.rastergrade.spi.*;

public class AspectCircle implements AspectCircleRasterizer {
    public void drawCircle(int cx, int cy, int r, int pixelWidth, int pixelHeight, Plotter out) {
        float a = (float) pixelHeight / pixelWidth;
        int p = 1 - r;
        for (int x = 0, y = r; x <= y; x++) {
            int[][] all = {{x, y}, {-x, y}, {x, -y}, {-x, -y}, {y, x}, {-y, x}, {y, -x}, {-y, -x}};
            for (int[] q : all) out.plot(cx + Math.round(q[0] * a), cy + q[1]);
            if (p < 0) p += 2 * x + 3; else p += 2 * (x - y--) + 5;
        }
    }
}

// mistake integer-division: (float) pixelHeight / pixelWidth ==> pixelHeight / pixelWidth
// mistake center-ignored|other: cx + Math.round(q[0] * a) ==> Math.round((cx + q[0]) * a)
