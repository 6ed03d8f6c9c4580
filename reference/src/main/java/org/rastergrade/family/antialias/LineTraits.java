package org.rastergrade.family.antialias;

import java.util.List;
import java.util.function.Predicate;
import org.rastergrade.family.line.Segment;
import org.rastergrade.flaw.Trait;

/** The kinds of line that a program may overlook. */
final class LineTraits {
    static final String SIGNS =
            "Check the signs of your steps and of the slope, and that both coordinates move when you swap the ends.";
    static final String AXES =
            "Where |dy| > |dx|, x and y trade places: in the loop, in the arithmetic and in every plot.";
    static final String CASES =
            "They lie between two of your cases: check each < and > that picks a case, and any division.";
    static final String POINT = "A line whose ends coincide is one pixel: follow your code with dx = dy = 0.";
    static final String FLOOR =
            "Those pixels count too. Below zero, a cast to int, / and % all round toward zero rather than down.";

    static final List<Trait> ALL = List.of(
            backward("lines where x falls", line -> line.sx() < 0),
            backward("lines where y falls", line -> line.sy() < 0),
            backward("lines with a negative slope", line -> line.minor() > 0 && line.sx() != line.sy()),
            backward(
                    "lines that run backward on their longer axis", line -> (line.steep() ? line.sy() : line.sx()) < 0),
            backward(
                    "lines that run backward on their shorter axis",
                    line -> (line.steep() ? line.sx() : line.sy()) < 0),
            backward("lines where x or y falls", line -> line.sx() < 0 || line.sy() < 0),
            trait("steep-slope", "steep lines", AXES, Segment::steep),
            backward("steep lines where x or y falls", line -> line.steep() && (line.sx() < 0 || line.sy() < 0)),
            trait("slope-boundary", "vertical lines", CASES, line -> line.steep() && line.minor() == 0),
            trait("slope-boundary", "horizontal lines", CASES, line -> !line.steep() && line.minor() == 0),
            trait("slope-boundary", "lines at 45 degrees", CASES, line -> line.minor() == line.major()),
            trait("negative-coordinates", "lines with negative coordinates", FLOOR, Lines::negative));

    private LineTraits() {}

    private static Trait backward(String inputs, Predicate<Segment> test) {
        return trait("negative-direction", inputs, SIGNS, test);
    }

    private static Trait trait(String id, String inputs, String hint, Predicate<Segment> test) {
        return new Trait(id, inputs, hint, input -> test.test(Segment.of(input)));
    }
}
