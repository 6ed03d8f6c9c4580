import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointCircle implements CircleRasterizer {
    private record Pen(int cx, int cy, Plotter out) {
        void eightWay(int x, int y) {
            for (int turn = 0; turn < 4; turn++) {
                out.plot(cx + x, cy + y);
                out.plot(cx + y, cy + x);
                int old = x;
                x = -y;
                y = old;
            }
        }
    }

    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        Pen pen = new Pen(cx, cy, out);
        int x = 0, y = r, d = 1 - r;
        int deltaE = 3;
        int deltaSE = 5 - 2 * r;
        pen.eightWay(0, r);
        while (y > x) {
            out.decision(d);
            if (d < 0) {
                d += deltaE;
                deltaSE += 2;
            } else {
                d += deltaSE;
                deltaSE += 4;
                y--;
            }
            deltaE += 2;
            x++;
            pen.eightWay(x, y);
        }
    }
}

// mistake wrong-increment: deltaSE += 2; ==>
// mistake wrong-increment: int deltaE = 3; ==> int deltaE = 1;
// mistake missing-octants: turn < 4 ==> turn < 3
// mistake past-diagonal: while (y > x) ==> while (y >= x)
// mistake center-ignored: new Pen(cx, cy, out) ==> new Pen(0, 0, out)
// mistake initial-decision: d = 1 - r ==> d = -r
