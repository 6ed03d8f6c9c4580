import org.rastergrade.spi.*;
import java.util.Scanner;

public class BresenhamLine implements LineRasterizer {
    public void drawLine(int xa, int ya, int xb, int yb, Plotter out) {
        int dx = Math.abs(xb - xa), dy = Math.abs(yb - ya);
        int incX = xb >= xa ? 1 : -1, incY = yb >= ya ? 1 : -1;
        int x = xa, y = ya;
        out.plot(xa, ya);
        if (dx >= dy) {
            int p = 2 * dy - dx;
            while (x != xb) {
                out.decision(p);
                x += incX;
                if (p < 0) p += 2 * dy;
                else { p += 2 * dy - 2 * dx; y += incY; }
                out.plot(x, y);
            }
        } else if (dy > dx) {
            int q = 2 * dx - dy;
            while (y != yb) {
                out.decision(q);
                y = y + incY;
                if (q < 0) q += 2 * dx;
                else { q += 2 * dx - 2 * dy; x = x + incX; }
                out.plot(x, y);
            }
        }
        System.out.println("done at " + x + "," + y);
    }

    public static void main(String[] args) {
        System.exit(new Scanner(System.in).nextInt());
    }
}

// mistake slope-boundary: dx >= dy ==> dx > dy
// mistake never-ends|negative-direction: x += incX; ==> x++;
// mistake endpoint-missing: out.plot(xa, ya); ==>
// mistake steep-slope: if (dx >= dy) ==> if (true)
// mistake initial-decision: int p = 2 * dy - dx; ==> int p = 2 * dx - dy;
