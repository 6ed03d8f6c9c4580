package org.rastergrade.family.line;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

/** A line program with known mistakes in it: Bresenham's method when {@code decides}, otherwise the DDA. */
record FlawedLine(boolean decides, Set<Flaw> flaws) implements LineRasterizer {
    /** Which of the two methods a flaw can occur in. */
    enum Method {
        BOTH,
        BRESENHAM,
        DDA
    }

    enum Flaw {
        RISING_ONLY("negative-direction", Method.BOTH, "x and y can only rise"),
        Y_RISING_ONLY("negative-direction", Method.BOTH, "y can only rise"),
        NO_STEEP_CASE("steep-slope", Method.BOTH, "x always drives the loop"),
        RUNS_ON_BACKWARD("never-ends", Method.BOTH, "the loop misses the end of a backward line"),
        LAST_PIXEL_LOST("endpoint-missing", Method.BOTH, "the loop runs once too seldom"),
        FIRST_PIXEL_LOST("endpoint-missing", Method.BOTH, "the first pixel is not plotted"),
        NO_DIAGONALS("slope-boundary", Method.BOTH, "a slope of 1 falls between the branches"),
        NO_VERTICALS("slope-boundary", Method.BOTH, "a vertical line falls between the branches"),
        NO_POINT("zero-length", Method.BOTH, "a single point draws nothing"),
        WRONG_START("initial-decision", Method.BRESENHAM, "the variable starts at 2dy + dx"),
        WRONG_UPDATE("wrong-increment", Method.BRESENHAM, "a diagonal step adds 2dy - dx"),
        PLOTS_EARLY("update-order", Method.BRESENHAM, "the pixel is plotted before y has moved"),
        INVERTED("branches-swapped", Method.BRESENHAM, "the test is inverted"),
        HALVED_TIE("tie-rule", Method.BRESENHAM, "dy - dx/2 in integers is tested with >= 0"),
        SILENT("no-decisions", Method.BRESENHAM, "decision is never called"),
        INTEGER_SLOPE("integer-division", Method.DDA, "the increments are divided in integers"),
        CAST("truncation", Method.DDA, "a cast stands where rounding belongs"),
        CAST_AFTER_HALF("truncation", Method.DDA, "(int) (y + 0.5) rounds negative numbers");

        final String id;
        final Method method;
        final String description;

        Flaw(String id, Method method, String description) {
            this.id = id;
            this.method = method;
            this.description = description;
        }
    }

    static List<WrongProgram> mistakes(boolean decides) {
        return Arrays.stream(Flaw.values())
                .filter(flaw -> flaw.method != (decides ? Method.DDA : Method.BRESENHAM))
                .map(flaw -> new WrongProgram(flaw.id, flaw.description, "", new FlawedLine(decides, Set.of(flaw))))
                .toList();
    }

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = Math.abs(x1 - x0);
        int dy = Math.abs(y1 - y0);
        if ((has(Flaw.NO_DIAGONALS) && dx == dy && dx > 0)
                || (has(Flaw.NO_VERTICALS) && dx == 0 && dy > 0)
                || (has(Flaw.NO_POINT) && dx + dy == 0)) {
            return;
        }
        int sx = has(Flaw.RISING_ONLY) || x1 >= x0 ? 1 : -1;
        int sy = has(Flaw.RISING_ONLY) || has(Flaw.Y_RISING_ONLY) || y1 >= y0 ? 1 : -1;
        boolean steep = dy > dx && !has(Flaw.NO_STEEP_CASE);
        int major = steep ? dy : dx;
        int minor = steep ? dx : dy;
        int steps = has(Flaw.RUNS_ON_BACKWARD) && x1 < x0
                ? Integer.MAX_VALUE
                : has(Flaw.LAST_PIXEL_LOST) ? major - 1 : major;
        IntToDoubleFunction across = decides ? new Stepper(major, minor, out) : along -> along * slope(major, minor);
        if (!has(Flaw.FIRST_PIXEL_LOST)) {
            out.plot(round(x0), round(y0));
        }
        for (int along = 1; along <= steps; along++) {
            double offset = across.applyAsDouble(along);
            out.plot(round(x0 + sx * (steep ? offset : along)), round(y0 + sy * (steep ? along : offset)));
        }
    }

    private double slope(int major, int minor) {
        return has(Flaw.INTEGER_SLOPE) ? Math.floorDiv(minor, major) : (double) minor / major;
    }

    private int round(double value) {
        return has(Flaw.CAST) ? (int) value : has(Flaw.CAST_AFTER_HALF) ? (int) (value + 0.5) : (int) Math.round(value);
    }

    private boolean has(Flaw flaw) {
        return flaws.contains(flaw);
    }

    /** Takes one step of the recurrence each time that it is asked how far across the next pixel is. */
    private final class Stepper implements IntToDoubleFunction {
        private final int major;
        private final int minor;
        private final int scale = has(Flaw.HALVED_TIE) ? 1 : 2;
        private final Plotter out;
        private int p;
        private int across;

        Stepper(int major, int minor, Plotter out) {
            this.major = major;
            this.minor = minor;
            this.out = out;
            p = scale * minor + (has(Flaw.WRONG_START) ? 1 : -1) * (scale * major / 2);
        }

        @Override
        public double applyAsDouble(int along) {
            if (!has(Flaw.SILENT)) {
                out.decision(p);
            }
            int before = across;
            if ((p >= 0) != has(Flaw.INVERTED)) {
                across++;
                p -= (has(Flaw.WRONG_UPDATE) ? scale - 1 : scale) * major;
            }
            p += scale * minor;
            return has(Flaw.PLOTS_EARLY) ? before : across;
        }
    }
}
