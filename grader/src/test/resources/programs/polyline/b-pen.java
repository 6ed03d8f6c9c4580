import org.rastergrade.spi.*;

public class Polyline implements VertexListRasterizer {
    static int penX, penY;

    public void drawLines(int[] xs, int[] ys, Plotter out) {
        if (xs.length == 0) return;
        penX = xs[0]; penY = ys[0];
        out.plot(xs[0], ys[0]);
        for (int i = 1; i < xs.length; i++) lineTo(xs[i], ys[i], out);
    }

    static void lineTo(int x, int y, Plotter out) {
        int dx = Math.abs(x - penX), dy = -Math.abs(y - penY), err = dx + dy;
        int sx = penX < x ? 1 : -1, sy = penY < y ? 1 : -1;
        while (penX != x || penY != y) {
            int e2 = 2 * err;
            if (e2 >= dy) { err += dy; penX += sx; }
            if (e2 <= dx) { err += dx; penY += sy; }
            out.plot(penX, penY);
        }
    }
}

// mistake other: if (xs.length == 0) return; ==>
// mistake other: i < xs.length; ==> i < xs.length - 1;
