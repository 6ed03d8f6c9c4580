package org.rastergrade.run.harness;

import java.nio.DoubleBuffer;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.LibraryLines;
import org.rastergrade.trace.Recorder;
import org.rastergrade.trace.Trace;

/**
 * Makes a trace of the strokes that a harness has recorded. A program that uses the plotter is judged on that alone,
 * since it may show the same on a screen of its own, moved or enlarged. Otherwise its graphics library's calls count.
 */
final class Screen {
    /** A stroke is its kind and four numbers. */
    static final int STROKE_SIZE = 5;

    private static final int MOST_STROKES = 2_000_000;
    private static final int GL_LINES = 1;

    /** In the order in which the harnesses number them. */
    private enum Kind {
        /** x, y, intensity, colour. */
        PLOT,
        DECISION,
        VERTEX,
        /** A library's pixel, given like a plot. */
        DOT,
        /** A library's line, from x, y to x, y. */
        LINE,
        /** A vertex of an OpenGL figure: x, y, the figure's mode, and the vertex's index in it. */
        CORNER
    }

    private static final List<Kind> KINDS = List.of(Kind.values());

    private final DoubleBuffer strokes;
    private final LibraryLines lines;
    private final Recorder recorder;
    private final Set<Kind> used = EnumSet.noneOf(Kind.class);
    private final Set<Kind> counted = EnumSet.of(Kind.PLOT, Kind.DECISION, Kind.VERTEX);

    Screen(DoubleBuffer strokes, LibraryLines lines, int maxPlots) {
        this.strokes = strokes;
        this.lines = lines;
        recorder = new Recorder(maxPlots);
        for (int at = 0; at < strokes.limit(); at += STROKE_SIZE) {
            used.add(kindAt(at));
        }
        if (!used.contains(lines == LibraryLines.VERTICES ? Kind.VERTEX : Kind.PLOT)) {
            counted.addAll(libraryKinds());
        }
    }

    static int mostStrokes(int maxPlots) {
        return (int) Math.min(MOST_STROKES, (long) KINDS.size() * maxPlots);
    }

    /** Beside pixels, lines are mostly axes or an outline, and beside a clipper's lines, pixels are markers. */
    private Set<Kind> libraryKinds() {
        boolean hasLines = used.contains(Kind.LINE) || used.contains(Kind.CORNER);
        return switch (lines) {
            case IGNORED -> Set.of(used.contains(Kind.DOT) ? Kind.DOT : Kind.CORNER);
            case SPANS -> Set.of(Kind.DOT, Kind.LINE, Kind.CORNER);
            case STROKES ->
                used.contains(Kind.DOT) && dotsOutnumberLines()
                        ? Set.of(Kind.DOT)
                        : Set.of(Kind.DOT, Kind.LINE, Kind.CORNER);
            case VERTICES -> hasLines ? Set.of(Kind.LINE, Kind.CORNER) : Set.of(Kind.DOT);
        };
    }

    /** Then the lines are a control polygon. */
    private boolean dotsOutnumberLines() {
        int lead = 0;
        for (int at = 0; at < strokes.limit(); at += STROKE_SIZE) {
            lead += kindAt(at) == Kind.DOT ? 1 : -1;
        }
        return lead > 0;
    }

    private Kind kindAt(int at) {
        return KINDS.get(Math.floorMod((int) strokes.get(at), KINDS.size()));
    }

    /** Whether it left its whole drawing to a library's lines, which do nothing here. */
    boolean reliesOnLines() {
        return lines == LibraryLines.IGNORED && used.contains(Kind.LINE) && !used.contains(Kind.PLOT);
    }

    Trace trace(Ending ending) {
        try {
            for (int at = 0; at < strokes.limit(); at += STROKE_SIZE) {
                if (counted.contains(kindAt(at))) {
                    draw(at);
                }
            }
        } catch (Recorder.Full e) {
            return recorder.finish(new Ending(Ending.Kind.PLOT_LIMIT, "", ending.where()), Recorder.KEPT_OF_A_RUNAWAY);
        }
        return ending.ranAway() ? recorder.finish(ending, Recorder.KEPT_OF_A_RUNAWAY) : recorder.finish(ending);
    }

    private void draw(int at) {
        double x = strokes.get(at + 1);
        double y = strokes.get(at + 2);
        double third = strokes.get(at + 3);
        double fourth = strokes.get(at + 4);
        switch (kindAt(at)) {
            case PLOT -> {
                recorder.color((int) fourth);
                recorder.plot((int) x, (int) y, third);
            }
            case DECISION -> recorder.decision(x);
            case VERTEX -> recorder.vertex(x, y);
            case DOT -> {
                recorder.color((int) fourth);
                point(x, y);
            }
            case LINE -> line(x, y, third, fourth);
            case CORNER -> {
                int before = at - STROKE_SIZE;
                boolean joined = before >= 0
                        && kindAt(before) == Kind.CORNER
                        && (third == GL_LINES ? fourth % 2 == 1 : fourth > 0);
                if (joined && (lines == LibraryLines.SPANS || lines == LibraryLines.STROKES)) {
                    line(strokes.get(before + 1), strokes.get(before + 2), x, y);
                } else if (lines != LibraryLines.SPANS) {
                    point(x, y);
                }
            }
        }
    }

    private void point(double x, double y) {
        if (lines == LibraryLines.VERTICES) {
            recorder.vertex(x, y);
        } else {
            recorder.plot(nearest(x), nearest(y));
        }
    }

    private void line(double x0, double y0, double x1, double y1) {
        if (lines == LibraryLines.VERTICES) {
            recorder.vertex(x0, y0);
            recorder.vertex(x1, y1);
        } else if (lines == LibraryLines.STROKES || y0 == y1) {
            double steps = Math.ceil(Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)));
            point(x0, y0);
            for (int step = 1; step <= steps; step++) {
                point(x0 + (x1 - x0) * step / steps, y0 + (y1 - y0) * step / steps);
            }
        }
    }

    /** A half goes down, since OpenGL programs add one to aim at a pixel's centre. */
    private static int nearest(double coordinate) {
        return (int) Math.ceil(coordinate - 0.5);
    }
}
