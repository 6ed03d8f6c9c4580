// An invented student.
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = x1 - x0, dy = y1 - y0;
        int p = 2 * dy - dx;
        int y = y0;
        out.plot(x0, y0);
        for (int x = x0 + 1; x <= x1; x++) {
            out.decision(p);
            if (p >= 0) {
                y++;
                p -= 2 * dx;
            }
            p += 2 * dy;
            out.plot(x, y);
        }
    }
}
