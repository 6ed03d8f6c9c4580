import org.rastergrade.spi.*;

public class MidpointLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        if (Math.abs(y1 - y0) <= Math.abs(x1 - x0)) walk(x0, y0, x1, y1, false, out);
        else walk(y0, x0, y1, x1, true, out);
    }

    private void walk(int u, int v, int u1, int v1, boolean steep, Plotter out) {
        int du = Math.abs(u1 - u), dv = Math.abs(v1 - v);
        int su = u1 < u ? -1 : 1, sv = v1 < v ? -1 : 1;
        int d = dv - du / 2;
        put(u, v, steep, out);
        while (u != u1) {
            out.decision(d);
            u += su;
            if (d > 0) { d += dv - du; v += sv; } else d += dv;
            put(u, v, steep, out);
        }
    }

    private void put(int a, int b, boolean steep, Plotter out) {
        out.plot(steep ? b : a, steep ? a : b);
    }
}

// mistake integer-division|tie-rule: d > 0 ==> d >= 0
// mistake negative-direction: while (u != u1) ==> while (u < u1)
// mistake never-ends: u += su; ==>
// mistake no-decisions: out.decision(d); ==>
// mistake steep-slope: walk(y0, x0, y1, x1, true ==> walk(x0, y0, x1, y1, true
