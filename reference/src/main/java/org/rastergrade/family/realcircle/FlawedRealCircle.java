package org.rastergrade.family.realcircle;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.circle.Circle;
import org.rastergrade.spi.AspectCircleRasterizer;
import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

/** A program that follows a course, with known mistakes in how it rounds, loops and mirrors. */
record FlawedRealCircle(Course course, Set<Flaw> flaws) implements CircleRasterizer, AspectCircleRasterizer {
    enum Flaw {
        CAST("truncation", "a cast stands where rounding belongs"),
        CAST_AFTER_HALF("truncation", "(int) (y + 0.5) rounds negative coordinates"),
        NEVER_EXCHANGED("missing-octants", "only four mirror images are drawn"),
        UNMOVED("center-ignored", "the circle is always drawn around (0,0)"),
        ENDS_EARLY("stops-short", "the octant ends at 0.6 r"),
        NO_AXES("axis-pixel-missing", "the pixels on the axes are left out"),
        NEEDS_RADIUS("zero-radius", "nothing is drawn for radius 0");

        final String id;
        final String description;

        Flaw(String id, String description) {
            this.id = id;
            this.description = description;
        }
    }

    /** Each flaw on the first course, which must be a right one, and one program for each wrong course. */
    static List<WrongProgram> mistakes(List<Course> courses) {
        List<WrongProgram> mistakes = new ArrayList<>();
        for (Flaw flaw : Flaw.values()) {
            mistakes.add(new WrongProgram(
                    flaw.id, flaw.description, "", new FlawedRealCircle(courses.get(0), Set.of(flaw))));
        }
        Set<String> described = new HashSet<>();
        for (Course course : courses) {
            if (!course.isRight() && described.add(course.description())) {
                mistakes.add(new WrongProgram(
                        course.id(), course.description(), course.hint(), new FlawedRealCircle(course, Set.of())));
            }
        }
        return mistakes;
    }

    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        drawCircle(cx, cy, r, 1, 1, out);
    }

    @Override
    public void drawCircle(int cx, int cy, int r, int pixelWidth, int pixelHeight, Plotter out) {
        Circle circle = flaws.contains(Flaw.UNMOVED) ? new Circle(0, 0, r) : new Circle(cx, cy, r);
        Figure figure = new Figure(circle, pixelWidth, pixelHeight);
        Snap snap = flaws.contains(Flaw.CAST)
                ? Snap.CAST
                : flaws.contains(Flaw.CAST_AFTER_HALF) ? Snap.CAST_AFTER_HALF : Snap.NEAREST;
        int images = flaws.contains(Flaw.NEVER_EXCHANGED) ? 4 : Offset.IMAGES;
        for (Offset point : course.octant().apply(r)) {
            for (int image = 0; image < images && !skips(point, r); image++) {
                Offset placed = course.placement().place(figure, point, image);
                out.plot(snap.apply(circle.cx() + placed.x()), snap.apply(circle.cy() + placed.y()));
            }
        }
    }

    private boolean skips(Offset point, int r) {
        return (flaws.contains(Flaw.NEEDS_RADIUS) && r == 0)
                || (flaws.contains(Flaw.NO_AXES) && point.x() < 0.5)
                || (flaws.contains(Flaw.ENDS_EARLY) && point.x() > 0.6 * r);
    }
}
