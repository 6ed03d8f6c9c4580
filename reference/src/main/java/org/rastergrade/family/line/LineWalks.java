package org.rastergrade.family.line;

import java.util.List;
import org.rastergrade.algorithm.Step;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.trace.Trace;

/** Finds the decision values that a drawn line calls for, from whichever end and in whichever form fits best. */
final class LineWalks {
    private LineWalks() {}

    static Walk best(Segment line, Trace drawn, LineConvention convention, boolean pinned) {
        Walk best = Walk.NONE;
        double bestMerit = -2;
        for (Segment way : ways(line, drawn)) {
            int[] path = LinePixels.path(way, drawn);
            int brokenTie =
                    pinned && convention.pinsSignAndTies() ? brokenTie(way, path, convention.tieIsDiagonal()) : -1;
            for (LineForm form : convention.forms(pinned)) {
                Walk walk = walk(way, path, form, brokenTie);
                // Values decide. Between equal values, as on a symmetric line, the way that keeps the tie rule wins.
                double merit = walk.fit(drawn) - (brokenTie < 0 ? 0 : Walk.EXACT);
                if (merit == 1) {
                    return walk;
                }
                if (merit > bestMerit) {
                    best = walk;
                    bestMerit = merit;
                }
            }
        }
        return best;
    }

    /** A path that misses its end can fit the values from that end by coincidence, so there the order of the plots decides. */
    private static List<Segment> ways(Segment line, Trace drawn) {
        if (drawn.picture().contains(line.x0(), line.y0()) && drawn.picture().contains(line.x1(), line.y1())) {
            return List.of(line, line.reversed());
        }
        int forward = 0;
        for (int plot = 1; plot < drawn.plotCount(); plot++) {
            forward += Integer.compare(
                    line.along(drawn.x(plot), drawn.y(plot)), line.along(drawn.x(plot - 1), drawn.y(plot - 1)));
        }
        return List.of(forward < 0 ? line.reversed() : line);
    }

    private static Walk walk(Segment line, int[] path, LineForm form, int brokenTie) {
        double[] expected = new double[line.major()];
        double offset = form.offset(line);
        for (int step = 0; step < expected.length; step++) {
            expected[step] = form.factor() * line.at(step, path[step]) + offset;
        }
        return new Walk(
                expected,
                Walk.EXACT,
                brokenTie,
                step -> new Step(
                        line.pixel(step, path[step]),
                        line.pixel(step + 1, path[step]),
                        line.pixel(step + 1, path[step] + 1),
                        line.pixel(step + 1, path[step + 1])));
    }

    private static int brokenTie(Segment line, int[] path, boolean tieIsDiagonal) {
        for (int step = 0; step < line.major(); step++) {
            if (line.at(step, path[step]) == 0 && (path[step + 1] > path[step]) != tieIsDiagonal) {
                return step;
            }
        }
        return -1;
    }
}
