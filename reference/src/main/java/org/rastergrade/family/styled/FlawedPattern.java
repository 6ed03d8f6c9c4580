package org.rastergrade.family.styled;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.family.line.Segment;
import org.rastergrade.trace.Pixel;

/** Follows a dot pattern, with at most one mistake. */
record FlawedPattern(List<Mistake> flaws, Stroke stroke) {
    private static final Mistake IGNORED =
            Mistake.gap("pattern-ignored", "the pattern is not used", "A step whose digit is 0 draws nothing.");
    private static final Mistake INVERTED =
            Mistake.slip("pattern-inverted", "the steps whose digit is 0 are drawn", "A 1 draws and a 0 skips.");
    private static final Mistake AHEAD = Mistake.slip(
            "pattern-phase",
            "the pattern starts at its second digit",
            "The first digit belongs to (x0, y0) itself, which is step 0.");
    private static final Mistake BEHIND = AHEAD.or("the pattern starts one step late");
    private static final Mistake REVERSED =
            Mistake.slip("pattern-reversed", "the pattern is read backward", "The digits are read from left to right.");
    private static final Mistake FROM_THE_END = Mistake.slip(
            "pattern-from-wrong-end",
            "the pattern can start at (x1, y1)",
            "It starts at (x0, y0), even if you exchange the ends to draw the line.");
    private static final Mistake BY_DISTANCE_IN_X = Mistake.slip(
            "pattern-by-coordinate",
            "the pattern is indexed by the distance in x, not by the step",
            "The digit depends on the number of steps from (x0, y0), along the longer axis.");
    private static final Mistake BY_X = BY_DISTANCE_IN_X.or("the pattern is indexed by x, not by the step");
    private static final Mistake BY_LONGER_AXIS =
            BY_DISTANCE_IN_X.or("the pattern is indexed by a coordinate, not by the step");
    private static final Mistake STALLS = Mistake.slip(
            "pattern-stalls",
            "nothing is drawn after the pattern's first 0",
            "The pattern moves on at every step, also at one that draws nothing.");
    private static final Mistake THEN_BLANK = Mistake.slip(
            "pattern-not-repeated",
            "the line stops where the pattern ends",
            "After its last digit the pattern starts again.");
    private static final Mistake THEN_SOLID = THEN_BLANK.or("the line is solid after the pattern's last digit");
    private static final Mistake READS_ON = THEN_BLANK.or("the pattern is read beyond its last digit");
    private static final Mistake PER_PIXEL = Mistake.slip(
            "pattern-per-pixel", "the pattern moves on at every pixel of a span", "One digit decides a whole span.");
    private static final Mistake WAITS_OUTSIDE = Mistake.slip(
            "pattern-restarts",
            "the pattern does not move on outside the window",
            "Steps outside the window use up their digits too.");

    static final List<Mistake> MISTAKES = List.of(
            IGNORED,
            INVERTED,
            AHEAD,
            BEHIND,
            REVERSED,
            FROM_THE_END,
            BY_DISTANCE_IN_X,
            BY_X,
            BY_LONGER_AXIS,
            STALLS,
            THEN_BLANK,
            THEN_SOLID,
            READS_ON,
            PER_PIXEL,
            WAITS_OUTSIDE);

    /** The pixels of a step's span that the pattern switches on. */
    List<Pixel> keep(List<Pixel> span, int step, Pixel middle, int stepsInWindow) {
        if (!has(PER_PIXEL)) {
            return draws(has(WAITS_OUTSIDE) ? stepsInWindow : index(step, middle)) ? span : List.of();
        }
        List<Pixel> kept = new ArrayList<>();
        for (int i = 0; i < span.size(); i++) {
            if (stroke.on(step * span.size() + i)) {
                kept.add(span.get(i));
            }
        }
        return kept;
    }

    private int index(int step, Pixel middle) {
        Segment line = stroke.line();
        if (has(BY_DISTANCE_IN_X)) {
            return Math.abs(middle.x() - line.x0());
        }
        if (has(BY_X) || has(BY_LONGER_AXIS)) {
            return has(BY_LONGER_AXIS) && line.steep() ? middle.y() : middle.x();
        }
        if (has(FROM_THE_END)) {
            return line.major() - step;
        }
        return has(REVERSED) ? -1 - step : step + (has(AHEAD) ? 1 : 0) - (has(BEHIND) ? 1 : 0);
    }

    private boolean draws(int index) {
        String pattern = stroke.pattern();
        if (has(READS_ON)) {
            return pattern.charAt(index) == '1';
        }
        if (has(STALLS)) {
            return stroke.solid() || index < pattern.indexOf('0');
        }
        if (index >= pattern.length() && (has(THEN_BLANK) || has(THEN_SOLID))) {
            return has(THEN_SOLID);
        }
        return has(IGNORED) || stroke.on(index) != has(INVERTED);
    }

    private boolean has(Mistake flaw) {
        return flaws.contains(flaw);
    }
}
