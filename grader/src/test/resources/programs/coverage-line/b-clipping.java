import org.rastergrade.spi.*;
import java.util.*;

public class CoverageLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        double len = Math.hypot(x1 - x0, y1 - y0);
        if (len == 0) { out.plot(x0, y0); return; }
        double c = (x1 - x0) / len / 2, s = (y1 - y0) / len / 2;
        List<double[]> box = List.of(new double[] {x0 - c + s, y0 - s - c}, new double[] {x1 + c + s, y1 + s - c},
                new double[] {x1 + c - s, y1 + s + c}, new double[] {x0 - c - s, y0 - s + c});
        int margin = 2;
        for (int x = Math.min(x0, x1) - margin; x <= Math.max(x0, x1) + margin; x++) {
            for (int y = Math.min(y0, y1) - margin; y <= Math.max(y0, y1) + margin; y++) {
                List<double[]> p = clip(clip(clip(clip(box, 0, 1, x), 0, -1, x), 1, 1, y), 1, -1, y);
                double sum = 0;
                for (int i = 0; i < p.size(); i++) {
                    double[] a = p.get(i), b = p.get((i + 1) % p.size());
                    sum += a[0] * b[1] - a[1] * b[0];
                }
                if (sum != 0) out.plot(x, y, Math.abs(sum) / 2);
            }
        }
    }

    static List<double[]> clip(List<double[]> in, int axis, int sign, int centre) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < in.size(); i++) {
            double[] a = in.get(i), b = in.get((i + 1) % in.size());
            double da = 0.5 - sign * (a[axis] - centre), db = 0.5 - sign * (b[axis] - centre), t = da / (da - db);
            if (da >= 0) kept.add(a);
            if (da >= 0 != db >= 0) kept.add(new double[] {a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])});
        }
        return kept;
    }
}

// mistake other: Math.abs(sum) / 2 ==> Math.abs(sum)
// mistake zero-length: if (len == 0) { out.plot(x0, y0); return; } ==>
