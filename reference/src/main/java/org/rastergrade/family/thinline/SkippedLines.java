package org.rastergrade.family.thinline;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.line.LineGaps;
import org.rastergrade.family.line.Segment;

/** Wrong programs that overlook a kind of line. */
public final class SkippedLines {
    private SkippedLines() {}

    /** {@code skipping} makes a program that is correct, except that it leaves out the lines that pass the test. */
    public static List<WrongProgram> programs(Function<Predicate<Segment>, Object> skipping) {
        return List.of(
                LineGaps.NEGATIVE_DIRECTION.in(skipping.apply(line -> line.sx() < 0)),
                LineGaps.NEGATIVE_DIRECTION.in(skipping.apply(line -> line.sy() < 0)),
                LineGaps.STEEP_SLOPE.in(skipping.apply(Segment::steep)),
                LineGaps.SLOPE_BOUNDARY.in(skipping.apply(line -> line.minor() > 0 && line.minor() == line.major())),
                LineGaps.ZERO_LENGTH.in(skipping.apply(line -> line.major() == 0)));
    }
}
