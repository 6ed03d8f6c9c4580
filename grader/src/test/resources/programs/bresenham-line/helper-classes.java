package graphics.lab2;

import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        Walker walker = new Walker(new Vec(x0, y0), new Vec(x1, y1));
        out.plot(x0, y0);
        while (walker.hasNext()) {
            out.decision(walker.p);
            Vec pixel = walker.next();
            out.plot(pixel.x(), pixel.y());
        }
    }
}

record Vec(int x, int y) {
    Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y);
    }
}

class Walker {
    int p;
    private final int major, minor;
    private final Vec straight, diagonal;
    private Vec at;
    private int taken;

    Walker(Vec from, Vec to) {
        int dx = to.x() - from.x();
        int dy = to.y() - from.y();
        major = Math.max(Math.abs(dx), Math.abs(dy));
        minor = Math.min(Math.abs(dx), Math.abs(dy));
        diagonal = new Vec(Integer.signum(dx), Integer.signum(dy));
        straight = Math.abs(dx) > Math.abs(dy) ? new Vec(diagonal.x(), 0) : new Vec(0, diagonal.y());
        p = 2 * minor - major;
        at = from;
    }

    boolean hasNext() {
        return taken < major;
    }

    Vec next() {
        taken++;
        at = at.plus(p < 0 ? straight : diagonal);
        p += p < 0 ? 2 * minor : 2 * (minor - major);
        return at;
    }
}

// mistake steep-slope: new Vec(0, diagonal.y()) ==> new Vec(diagonal.x(), 0)
// mistake never-ends: taken++; ==>
// mistake branches-swapped: straight : diagonal ==> diagonal : straight
// mistake initial-decision: p = 2 * minor - major; ==> p = 2 * major - minor;
// mistake endpoint-missing: private int taken; ==> private int taken = 1;
// mistake update-order: out.decision(walker.p); ==> &&& out.plot(pixel.x(), pixel.y()); ==> out.plot(pixel.x(), pixel.y()); out.decision(walker.p);
