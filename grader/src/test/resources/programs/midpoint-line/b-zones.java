import org.rastergrade.spi.*;

public class MidpointLine implements LineRasterizer {
    static int zone(int dx, int dy) {
        if (Math.abs(dx) >= Math.abs(dy)) return dx >= 0 ? (dy >= 0 ? 0 : 7) : (dy >= 0 ? 3 : 4);
        return dx >= 0 ? (dy >= 0 ? 1 : 6) : (dy >= 0 ? 2 : 5);
    }

    static int[] toZero(int z, int x, int y) {
        int[][] t = {{x, y}, {y, x}, {y, -x}, {-x, y}, {-x, -y}, {-y, -x}, {-y, x}, {x, -y}};
        return t[z];
    }

    static int[] back(int z, int x, int y) {
        return toZero(z == 2 ? 6 : z == 6 ? 2 : z, x, y);
    }

    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int z = zone(x1 - x0, y1 - y0);
        int[] a = toZero(z, x0, y0), b = toZero(z, x1, y1);
        int dx = b[0] - a[0], dy = b[1] - a[1];
        int d = 2 * dy - dx, incE = 2 * dy, incNE = 2 * (dy - dx);
        for (int x = a[0], y = a[1]; x <= b[0]; x++) {
            int[] p = back(z, x, y);
            out.plot(p[0], p[1]);
            out.decision(d);
            if (d > 0) { d += incNE; y++; } else d += incE;
        }
    }
}

// mistake steep-slope|negative-direction: z == 2 ? 6 : z == 6 ? 2 : z ==> z
// mistake endpoint-missing: x <= b[0] ==> x < b[0]
// mistake initial-decision: int d = 2 * dy - dx ==> int d = dy - dx / 2
// mistake branches-swapped: d > 0 ==> d <= 0
// mistake wrong-increment: incNE = 2 * (dy - dx) ==> incNE = 2 * (dx - dy)
