package org.rastergrade.family.ellipse;

import java.util.Set;
import org.rastergrade.spi.EllipseRasterizer;
import org.rastergrade.spi.Plotter;

/** A midpoint ellipse with running sums, as lecture notes have it. It shares no code with the reference. */
record StudentEllipse(Set<Habit> habits, Set<Bug> bugs) implements EllipseRasterizer {
    /** Choices that leave the program correct. */
    enum Habit {
        TIMES_FOUR,
        ROUND,
        CAST,
        CEILING,
        OR_EQUAL,
        NEXT_MIDPOINT,
        TIP,
        PLOT_FIRST,
        REPORT_AFTER_UPDATE
    }

    enum Bug {
        FIRST_START("initial-decision"),
        SECOND_START("initial-decision"),
        FIRST_TERM("wrong-increment"),
        SECOND_TERM("wrong-increment"),
        EXCHANGED("wrong-increment"),
        STALE_X("update-order"),
        STALE_Y("update-order"),
        FIRST_SWAPPED("branches-swapped"),
        SECOND_SWAPPED("branches-swapped"),
        UPDATES_SWAPPED("branches-swapped"),
        QUARTER("integer-division"),
        HALF("integer-division"),
        ONE_REGION("one-region"),
        NO_START("axis-pixel-missing"),
        NO_END("axis-pixel-missing"),
        INT_PRODUCT("overflow"),
        NO_CENTRE("center-ignored"),
        WRONG_MIRROR("missing-octants");

        final String id;

        Bug(String id) {
            this.id = id;
        }
    }

    @Override
    public void drawEllipse(int cx, int cy, int a, int b, Plotter out) {
        if (a == 0 || b == 0) {
            for (int i = 0; i <= a + b; i++) {
                plot(cx, cy, Math.min(i, a), Math.min(i, b), out);
            }
            return;
        }
        long aa = (long) a * a;
        long bb = (long) b * b;
        long ax = has(Bug.EXCHANGED) ? bb : aa;
        long bx = has(Bug.EXCHANGED) ? aa : bb;
        int scale = has(Habit.TIMES_FOUR) ? 4 : 1;
        int x = 0;
        int y = b;
        double p = start(bb - aa * (has(Bug.FIRST_START) ? 2L * b : b) + (has(Bug.QUARTER) ? 0 : 0.25 * aa));
        around(true, cx, cy, x, y, p, out);
        while (shallow(aa, bb, x, y)) {
            before(cx, cy, x, y, p, out);
            long dx = 2 * bx * (has(Bug.STALE_X) ? x : x + 1);
            x++;
            if ((p < 0) != has(Bug.FIRST_SWAPPED)) {
                p += (double)
                        (scale * (dx + (has(Bug.FIRST_TERM) ? -bx : bx) - (has(Bug.UPDATES_SWAPPED) ? 2 * ax * y : 0)));
            } else {
                y--;
                p += (double) (scale * (dx + bx - (has(Bug.UPDATES_SWAPPED) ? 0 : 2 * ax * y)));
            }
            around(true, cx, cy, x, y, p, out);
        }
        double half = has(Bug.HALF) ? x : x + 0.5;
        long product = has(Bug.INT_PRODUCT) ? (int) (aa * bb) : aa * bb;
        int row = has(Bug.SECOND_START) ? y : y - 1;
        p = start(bb * half * half + (double) (aa * row * row - product));
        around(false, cx, cy, x, y, p, out);
        while (y > 0 && !has(Bug.ONE_REGION)) {
            before(cx, cy, x, y, p, out);
            long dy = 2 * ax * (has(Bug.STALE_Y) ? y : y - 1);
            y--;
            if ((p > 0) != has(Bug.SECOND_SWAPPED)) {
                p += (double) (scale * (ax - dy));
            } else {
                x++;
                p += (double) (scale * ((has(Bug.SECOND_TERM) ? 1 : 2) * bx * x - dy + ax));
            }
            around(true, cx, cy, x, y, p, out);
        }
        if (has(Habit.PLOT_FIRST)) {
            before(cx, cy, x, y, p, out);
        }
        while (has(Habit.TIP) && y == 0 && x < a) {
            plot(cx, cy, ++x, 0, out);
        }
    }

    private boolean shallow(long aa, long bb, int x, int y) {
        long margin = has(Habit.NEXT_MIDPOINT) ? aa * (2L * y - 1) - 2 * bb * (x + 1) : aa * y - bb * x;
        return has(Habit.OR_EQUAL) ? margin >= 0 : margin > 0;
    }

    private double start(double exact) {
        if (has(Habit.TIMES_FOUR)) {
            return 4 * exact;
        }
        if (has(Habit.ROUND) || has(Habit.CAST)) {
            return (double) (has(Habit.ROUND) ? Math.round(exact) : (long) exact);
        }
        return has(Habit.CEILING) ? Math.ceil(exact) : exact;
    }

    private void before(int cx, int cy, int x, int y, double p, Plotter out) {
        if (has(Habit.PLOT_FIRST)) {
            plot(cx, cy, x, y, out);
        }
        if (!has(Habit.REPORT_AFTER_UPDATE)) {
            out.decision(p);
        }
    }

    private void around(boolean moved, int cx, int cy, int x, int y, double p, Plotter out) {
        if (moved && !has(Habit.PLOT_FIRST)) {
            plot(cx, cy, x, y, out);
        }
        if (has(Habit.REPORT_AFTER_UPDATE)) {
            out.decision(p);
        }
    }

    private void plot(int cx, int cy, int x, int y, Plotter out) {
        if ((has(Bug.NO_START) && x == 0) || (has(Bug.NO_END) && y == 0)) {
            return;
        }
        int left = has(Bug.NO_CENTRE) ? 0 : cx;
        out.plot(left + x, cy + y);
        out.plot(left - x, cy + y);
        out.plot(left + x, cy - y);
        out.plot(has(Bug.WRONG_MIRROR) ? left + x : left - x, cy - y);
    }

    private boolean has(Habit habit) {
        return habits.contains(habit);
    }

    private boolean has(Bug bug) {
        return bugs.contains(bug);
    }
}
