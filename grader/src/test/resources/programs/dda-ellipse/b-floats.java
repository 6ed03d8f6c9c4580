import org.rastergrade.spi.*;

public class DdaEllipse implements EllipseRasterizer {
    public void drawEllipse(int cx, int cy, int rx, int ry, Plotter out) {
        if (rx == 0 || ry == 0) {
            for (int i = -rx; i <= rx; i++) for (int j = -ry; j <= ry; j++) out.plot(cx + i, cy + j);
            return;
        }
        float a = rx * rx, b = ry * ry, x = 0, y = ry;
        four(cx, cy, x, y, out);
        while (b * x < a * y) { y -= b * x / (a * y); x++; four(cx, cy, x, y, out); }
        y = Math.round(y);
        while (y > 0) { x += a * y / (b * x); y--; four(cx, cy, x, y, out); }
    }

    void four(int cx, int cy, float x, float y, Plotter out) {
        out.plot(Math.round(cx + x), Math.round(cy + y)); out.plot(Math.round(cx - x), Math.round(cy + y));
        out.plot(Math.round(cx + x), Math.round(cy - y)); out.plot(Math.round(cx - x), Math.round(cy - y));
    }
}

// mistake other: y = Math.round(y); ==>
// mistake zero-radius: rx == 0 || ry == 0 ==> rx == 0 && ry == 0
