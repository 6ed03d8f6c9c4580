import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    private int findZone(int dx, int dy) {
        if (Math.abs(dx) >= Math.abs(dy)) {
            if (dx >= 0) return dy >= 0 ? 0 : 7;
            return dy >= 0 ? 3 : 4;
        }
        if (dx >= 0) return dy >= 0 ? 1 : 6;
        return dy >= 0 ? 2 : 5;
    }

    private int[] toZoneZero(int zone, int x, int y) {
        switch (zone) {
            case 1: return new int[] {y, x};
            case 2: return new int[] {y, -x};
            case 3: return new int[] {-x, y};
            case 4: return new int[] {-x, -y};
            case 5: return new int[] {-y, -x};
            case 6: return new int[] {-y, x};
            case 7: return new int[] {x, -y};
            default: return new int[] {x, y};
        }
    }

    private void plotInZone(int zone, int x, int y, Plotter out) {
        switch (zone) {
            case 0: out.plot(x, y); break;
            case 1: out.plot(y, x); break;
            case 2: out.plot(-y, x); break;
            case 3: out.plot(-x, y); break;
            case 4: out.plot(-x, -y); break;
            case 5: out.plot(-y, -x); break;
            case 6: out.plot(y, -x); break;
            case 7: out.plot(x, -y); break;
        }
    }

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int zone = findZone(x1 - x0, y1 - y0);
        int[] a = toZoneZero(zone, x0, y0);
        int[] b = toZoneZero(zone, x1, y1);
        int dx = b[0] - a[0];
        int dy = b[1] - a[1];
        int d = 2 * dy - dx;
        int incE = 2 * dy;
        int incNE = 2 * (dy - dx);
        int y = a[1];
        for (int x = a[0]; x <= b[0]; x++) {
            plotInZone(zone, x, y, out);
            out.decision(d);
            if (d > 0) {
                d += incNE;
                y++;
            } else {
                d += incE;
            }
        }
    }
}

// mistake steep-slope|negative-direction: out.plot(-y, x); ==> out.plot(y, -x);
// mistake negative-direction: return dy >= 0 ? 0 : 7; ==> return 0;
// mistake endpoint-missing: x <= b[0] ==> x < b[0]
// mistake wrong-increment: int incNE = 2 * (dy - dx); ==> int incNE = 2 * (dx - dy);
// mistake initial-decision: int d = 2 * dy - dx; ==> int d = dy - dx;
// mistake branches-swapped: if (d > 0) ==> if (d <= 0)
