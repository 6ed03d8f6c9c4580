package org.rastergrade.family.rounding;

import java.util.List;
import java.util.Map;
import org.rastergrade.algorithm.Mistake;

/** The wrong ways to round a point. */
public final class RoundingMistakes {
    public static final Mistake CUT = Mistake.slip(
            "truncation",
            "fractions are cut off instead of rounded",
            "Round to the nearest pixel, which a cast alone does not do.");
    public static final Mistake CUT_X = CUT.or("the fraction of x is cut off instead of rounded");
    public static final Mistake CUT_Y = CUT.or("the fraction of y is cut off instead of rounded");
    public static final Mistake CUT_LAST =
            CUT.or("fractions are cut off instead of rounded, after the centre is added");
    public static final Mistake FLOORED = CUT.or("coordinates are always rounded down");
    public static final Mistake RAISED = CUT.or("distances from the centre are always rounded up");
    public static final Mistake HALF_ADDED = Mistake.slip(
            "truncation",
            "negative coordinates are rounded as if 0.5 were added before a cast",
            "A cast moves toward zero, so that rounds positive numbers only.");
    public static final Mistake HALF_ADDED_FIRST =
            HALF_ADDED.or("negative offsets from the centre are rounded as if 0.5 were added before a cast");

    /** Those that a figure with a centre can show, whichever of its coordinates is real. */
    public static final List<Mistake> AROUND_A_CENTRE =
            List.of(CUT, CUT_LAST, FLOORED, RAISED, HALF_ADDED, HALF_ADDED_FIRST);

    private static final Map<Mistake, PixelRounding> OF_BOTH_COORDINATES = Map.of(
            CUT, PixelRounding.CUT_OFFSET,
            CUT_LAST, PixelRounding.CUT_COORDINATE,
            FLOORED, PixelRounding.DOWN,
            RAISED, PixelRounding.OUTWARD,
            HALF_ADDED, PixelRounding.HALF_ADDED_TO_COORDINATE,
            HALF_ADDED_FIRST, PixelRounding.HALF_ADDED_TO_OFFSET);

    private RoundingMistakes() {}

    /** How a program with these mistakes rounds the coordinate that {@code own} is about. */
    static PixelRounding rounding(List<Mistake> mistakes, Mistake own) {
        for (Mistake mistake : mistakes) {
            if (OF_BOTH_COORDINATES.containsKey(mistake)) {
                return OF_BOTH_COORDINATES.get(mistake);
            }
        }
        return mistakes.contains(own) ? PixelRounding.CUT_OFFSET : PixelRounding.NEAREST;
    }
}
