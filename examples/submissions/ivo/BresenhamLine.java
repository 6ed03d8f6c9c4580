// An invented student.
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
        out.plot(x0, y0);
        for (int i = 1; i <= steps; i++) {
            double t = (double) i / steps;
            out.plot((int) Math.round(x0 + t * (x1 - x0)), (int) Math.round(y0 + t * (y1 - y0)));
        }
    }
}
