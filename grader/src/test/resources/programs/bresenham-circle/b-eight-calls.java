import org.rastergrade.spi.*;

public class BresenhamCircle implements CircleRasterizer {
    public void drawCircle(int xc, int yc, int r, Plotter out) {
        int x = 0, y = r, d = 3 - 2 * r;
        points(xc, yc, x, y, out);
        while (x < y) {
            out.decision(d);
            if (d < 0) d = d + 4 * x + 6;
            else { d = d + 4 * (x - y) + 10; y--; }
            x++;
            points(xc, yc, x, y, out);
        }
    }

    void points(int a, int b, int x, int y, Plotter out) {
        out.plot(a + x, b + y); out.plot(a - x, b + y);
        out.plot(a + x, b - y); out.plot(a - x, b - y);
        out.plot(a + y, b + x); out.plot(a - y, b + x);
        out.plot(a + y, b - x); out.plot(a - y, b - x);
    }
}

// mistake update-order: x++; ==> &&& out.decision(d); ==> out.decision(d); x++; &&& d = d + 4 * (x - y) + 10; y--; ==> y--; d = d + 4 * (x - y) + 10;
// mistake past-diagonal|zero-radius: while (x < y) ==> while (y >= x)
// mistake missing-octants: out.plot(a - y, b - x); ==> out.plot(a - y, b + x);
// mistake initial-decision: 3 - 2 * r ==> 1 - r
// mistake wrong-increment: + 10 ==> + 6
