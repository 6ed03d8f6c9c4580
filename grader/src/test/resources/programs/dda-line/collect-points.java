package lab1;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class DdaLine implements LineRasterizer {
    static List<Point2D.Double> samples(int x0, int y0, int x1, int y1) {
        List<Point2D.Double> list = new ArrayList<>();
        int steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
        double x = x0, y = y0;
        do {
            list.add(new Point2D.Double(x, y));
            x += (x1 - x0) / (double) steps;
            y += (y1 - y0) / (double) steps;
        } while (list.size() <= steps);
        return list;
    }

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        for (Point2D.Double p : samples(x0, y0, x1, y1)) {
            out.plot((int) Math.round(p.x), (int) Math.round(p.y));
        }
    }

    public static void main(String[] args) {
        samples(1, 7, 11, 17).forEach(System.out::println);
    }
}

// mistake never-ends: list.size() <= steps ==> x != x1 || y != y1
// mistake endpoint-missing: list.size() <= steps ==> list.size() < steps
// mistake truncation: (int) Math.round(p.y) ==> Math.round((int) p.y)
// mistake steep-slope: Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)) ==> Math.abs(x1 - x0)
// mistake integer-division: (x1 - x0) / (double) steps ==> (x1 - x0) / steps
