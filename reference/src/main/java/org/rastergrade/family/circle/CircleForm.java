package org.rastergrade.family.circle;

import org.rastergrade.algorithm.Convention;
import org.rastergrade.family.recurrence.Scaling;
import org.rastergrade.listing.Symmetry;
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

    double value(Circle circle, int steps, int diagonals) {
        return factor * circle.at(steps, diagonals) + offset;
    }

    Scaling<Circle> scaling() {
        return new Scaling<>(
                factor,
                circle -> offset,
                start,
                2 * factor + "x + " + 3 * factor,
                2 * factor + "(x - y) + " + 5 * factor);
    }

    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        Circle circle = new Circle(cx, cy, r);
        int x = 0;
        int diagonals = 0;
        Symmetry.plotEight(cx, cy, 0, r, out);
        while (x < r - diagonals) {
            out.decision(value(circle, x, diagonals));
            diagonals += circle.at(x++, diagonals) >= 0 ? 1 : 0;
            Symmetry.plotEight(cx, cy, x, r - diagonals, out);
        }
    }
}
