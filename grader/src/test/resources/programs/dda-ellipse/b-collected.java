import org.rastergrade.spi.*;
import java.util.*;

public class DdaEllipse implements EllipseRasterizer {
    public void drawEllipse(int cx, int cy, int rx, int ry, Plotter out) {
        List<double[]> pts = new ArrayList<>();
        if (rx == 0) for (int i = 0; i <= ry; i++) pts.add(new double[] {0, i});
        else if (ry == 0) for (int i = 0; i <= rx; i++) pts.add(new double[] {i, 0});
        else {
            double k = Math.pow((double) ry / rx, 2), x = 0, y = ry;
            pts.add(new double[] {0, ry});
            while (k * x <= y) {
                y -= k * x / y;
                pts.add(new double[] {++x, y});
            }
            for (long row = (long) Math.rint(y); row > 0; row--) {
                x += row / (k * x);
                pts.add(new double[] {x, row - 1});
            }
        }
        for (double[] p : pts) {
            int u = (int) Math.rint(p[0]), v = (int) Math.rint(p[1]);
            for (int s = 0; s < 4; s++) out.plot(s < 2 ? cx + u : cx - u, s % 2 == 0 ? cy + v : cy - v);
        }
    }
}

// mistake wrong-increment: row / (k * x) ==> row / k * x
// mistake axis-pixel-missing: row > 0 ==> row > 1
