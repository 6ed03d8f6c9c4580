import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) walk(y0, x0, y1, x1, true, out);
        else walk(x0, y0, x1, y1, false, out);
    }

    private void walk(int u0, int v0, int u1, int v1, boolean flip, Plotter out) {
        if (u0 > u1) { walk(u1, v1, u0, v0, flip, out); return; }
        int du = u1 - u0;
        int dv = Math.abs(v1 - v0);
        int d = 2 * dv - du;
        int incrE = 2 * dv;
        int incrNE = 2 * (dv - du);
        int u = u0, v = v0;
        write(u0, v0, flip, out);
        while (u < u1) {
            out.decision(d);
            if (d <= 0) {
                d += incrE;
            } else {
                d += incrNE;
                v += v1 > v0 ? 1 : -1;
            }
            u++;
            write(u, v, flip, out);
        }
    }

    private void write(int u, int v, boolean flip, Plotter out) {
        if (flip) out.plot(v, u);
        else out.plot(u, v);
    }
}

// mistake zero-length|never-ends: if (u0 > u1) ==> if (u0 >= u1)
// mistake negative-direction: v += v1 > v0 ? 1 : -1; ==> v++;
// mistake steep-slope: x1, true, out ==> x1, false, out
// mistake endpoint-missing: write(u0, v0, flip, out); ==>
// mistake initial-decision: int d = 2 * dv - du; ==> int d = dv - du / 2;
// mistake branches-swapped: if (d <= 0) ==> if (d > 0)
