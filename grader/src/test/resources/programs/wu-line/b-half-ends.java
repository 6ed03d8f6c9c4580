import org.rastergrade.spi.*;

public class WuLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        int t;
        if (steep) { t = x0; x0 = y0; y0 = t; t = x1; x1 = y1; y1 = t; }
        if (x0 > x1) { t = x0; x0 = x1; x1 = t; t = y0; y0 = y1; y1 = t; }
        float gradient = x0 == x1 ? 1 : (float) (y1 - y0) / (x1 - x0), y = y0 + gradient;
        put(steep, x0, y0, 0.5f, out);
        put(steep, x1, y1, 0.5f, out);
        for (int x = x0 + 1; x < x1; x++, y += gradient) {
            int base = (int) Math.floor(y);
            put(steep, x, base, 1 - (y - base), out);
            put(steep, x, base + 1, y - base, out);
        }
    }

    void put(boolean steep, int a, int b, float level, Plotter out) {
        if (steep) out.plot(b, a, level); else out.plot(a, b, level);
    }
}

// mistake truncation: (int) Math.floor(y) ==> (int) y
// mistake other: base, 1 - (y - base) ==> base, y - base &&& base + 1, y - base ==> base + 1, 1 - (y - base)
