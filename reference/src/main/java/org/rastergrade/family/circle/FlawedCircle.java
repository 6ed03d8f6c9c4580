package org.rastergrade.family.circle;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.listing.Symmetry;
import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

/** A midpoint circle with known mistakes in it. */
record FlawedCircle(CircleForm form, Set<Flaw> flaws) implements CircleRasterizer {
    enum Flaw {
        FOUR_IMAGES("missing-octants", "x and y are never exchanged"),
        AT_ORIGIN("center-ignored", "the centre is dropped"),
        ONE_STEP_MORE("past-diagonal", "the loop steps on from the diagonal"),
        DIAGONAL_LOST("stops-short", "the pixel on the diagonal is not plotted"),
        FIRST_POINT_LOST("axis-pixel-missing", "the starting point is not plotted"),
        NO_POINT("zero-radius", "radius 0 draws nothing"),
        WRONG_START("initial-decision", "the variable starts with the wrong sign of r"),
        SHIFT_BINDS_LOOSELY("wrong-increment", "p + 2x + 1 is written p + x << 1 + 1"),
        WRONG_CONSTANT("wrong-increment", "the update after a straight step has the wrong constant"),
        UPDATES_LATE("update-order", "the updates are applied after x and y have moved"),
        PLOTS_EARLY("update-order", "the pixel is plotted after x moves and before y does"),
        INVERTED("branches-swapped", "the test is inverted"),
        KEEPS_Y_ON_TIE("tie-rule", "y is kept when 1 - r has reached exactly 0"),
        SILENT("no-decisions", "decision is never called");

        final String id;
        final String description;

        Flaw(String id, String description) {
            this.id = id;
            this.description = description;
        }
    }

    static List<WrongProgram> mistakes(CircleForm form) {
        return Arrays.stream(Flaw.values())
                // 3 - 2r is odd, so it has no tie to get wrong.
                .filter(flaw -> flaw != Flaw.KEEPS_Y_ON_TIE || form == CircleForm.MIDPOINT)
                .map(flaw -> new WrongProgram(flaw.id, flaw.description, "", new FlawedCircle(form, Set.of(flaw))))
                .toList();
    }

    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        if (has(Flaw.NO_POINT) && r == 0) {
            return;
        }
        Circle at = has(Flaw.AT_ORIGIN) ? new Circle(0, 0, r) : new Circle(cx, cy, r);
        int x = 0;
        int y = r;
        int p = has(Flaw.WRONG_START) ? 1 + r : 1 - r;
        if (!has(Flaw.FIRST_POINT_LOST)) {
            plot(at, x, y, out);
        }
        while (has(Flaw.ONE_STEP_MORE) ? x <= y : x < y) {
            if (!has(Flaw.SILENT)) {
                out.decision(form.factor * (double) p + form.offset);
            }
            boolean falls = (has(Flaw.KEEPS_Y_ON_TIE) ? p > 0 : p >= 0) != has(Flaw.INVERTED);
            int nextY = falls ? y - 1 : y;
            p = has(Flaw.UPDATES_LATE) ? updated(p, x + 1, nextY, falls) : updated(p, x, y, falls);
            x++;
            plot(at, x, has(Flaw.PLOTS_EARLY) ? y : nextY, out);
            y = nextY;
        }
    }

    private int updated(int p, int x, int y, boolean falls) {
        if (falls) {
            return p + 2 * (x - y) + 5;
        }
        return has(Flaw.SHIFT_BINDS_LOOSELY) ? (p + x + 1) << 2 : p + 2 * x + (has(Flaw.WRONG_CONSTANT) ? 2 : 3);
    }

    private void plot(Circle at, int x, int y, Plotter out) {
        if (has(Flaw.DIAGONAL_LOST) && x >= y) {
            return;
        }
        Symmetry.plotFour(at.cx(), at.cy(), x, y, out);
        if (!has(Flaw.FOUR_IMAGES)) {
            Symmetry.plotFour(at.cx(), at.cy(), y, x, out);
        }
    }

    private boolean has(Flaw flaw) {
        return flaws.contains(flaw);
    }
}
