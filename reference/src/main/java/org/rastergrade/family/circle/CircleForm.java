package org.rastergrade.family.circle;

import java.util.List;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.family.recurrence.Scaling;
import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

/** The ways to hold the midpoint variable p. Each is also a correct program that uses it. */
enum CircleForm implements CircleRasterizer {
    MIDPOINT("classic", 1, 0, "1 - r"),
    QUARTER("quarter", 1, 0.25, "5/4 - r"),
    SCALED("scaled", 4, 1, "5 - 4r"),
    BRESENHAM("classic", 2, 1, "3 - 2r");

    final String title;
    final int factor;
    final double offset;
    final String start;

    CircleForm(String title, int factor, double offset, String start) {
        this.title = title;
        this.factor = factor;
        this.offset = offset;
        this.start = start;
    }

    Convention convention() {
        return new Convention(title, title, "starts at " + start, this);
    }

    Scaling scaling() {
        return new Scaling(factor, offset);
    }

    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        draw(new Circle(cx, cy, r), 0, out);
    }

    /** With an {@code overshoot} of 1, the loop steps on from the diagonal. */
    void draw(Circle circle, int overshoot, Plotter out) {
        CircleOctant octant = new CircleOctant(circle, List.of(this));
        int diagonals = 0;
        octant.plot(octant.point(0, 0), out);
        for (int x = 0; x < circle.r() - diagonals + overshoot; x++) {
            double value = octant.at(x, diagonals);
            out.decision(scaling().held(value));
            diagonals += value >= 0 ? 1 : 0;
            octant.plot(octant.point(x + 1, diagonals), out);
        }
    }
}
