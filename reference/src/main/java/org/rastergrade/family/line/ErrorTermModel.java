package org.rastergrade.family.line;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.proof.SourceMistakes;
import org.rastergrade.trace.Trace;

/**
 * The loop that treats both axes alike: one error term, tested once for x and once for y. A slip there can stop both, or
 * never reach the end, which no path of straight and diagonal steps describes.
 */
final class ErrorTermModel implements Model {
    /** A runaway is the modelled one if it begins with as many of the same pixels. */
    private static final int TELLING_PLOTS = 24;

    /** The places of the loop, of which each can be wrong in one way at a time. */
    private enum Part {
        START,
        DOUBLING,
        TEST,
        X_UPDATE,
        Y_UPDATE,
        END
    }

    private enum Flaw {
        STARTS_AT_SUM(Part.START),
        STARTS_NEGATED(Part.START),
        STARTS_AT_ZERO(Part.START),
        NOT_DOUBLED(Part.DOUBLING),
        DOUBLED_AGAIN_BETWEEN_TESTS(Part.DOUBLING),
        X_TEST_LACKS_MINUS(Part.TEST),
        ONE_AXIS_AT_A_TIME(Part.TEST),
        X_TAKES_DX(Part.X_UPDATE),
        X_ADDS(Part.X_UPDATE),
        Y_ADDS_DY(Part.Y_UPDATE),
        Y_TAKES(Part.Y_UPDATE),
        ENDS_WITH_EITHER(Part.END);

        final Part part;

        Flaw(Part part) {
            this.part = part;
        }

        Mistake mistake() {
            return switch (part) {
                case START -> SourceMistakes.INITIAL_DECISION;
                case DOUBLING, TEST -> SourceMistakes.WRONG_CONDITION.or("the error term is tested wrongly");
                case X_UPDATE ->
                    SourceMistakes.WRONG_INCREMENT.or("a step in x changes the error term by a wrong amount");
                case Y_UPDATE ->
                    SourceMistakes.WRONG_INCREMENT.or("a step in y changes the error term by a wrong amount");
                case END -> CourseMistakes.STOPS_AT_LAST_ROW;
            };
        }
    }

    private static final List<Set<Flaw>> ONE_OR_TWO_FLAWS = oneOrTwoFlaws();

    private static List<Set<Flaw>> oneOrTwoFlaws() {
        List<Set<Flaw>> sets = new ArrayList<>();
        Stream.of(Flaw.values()).forEach(flaw -> sets.add(EnumSet.of(flaw)));
        for (Flaw first : Flaw.values()) {
            Stream.of(Flaw.values())
                    .filter(second -> first.part.compareTo(second.part) < 0)
                    .forEach(second -> sets.add(EnumSet.of(first, second)));
        }
        return sets;
    }

    @Override
    public List<Mistake> mistakes() {
        return Stream.of(Flaw.values()).map(Flaw::mistake).distinct().toList();
    }

    @Override
    public List<Hypothesis> hypotheses(Evidence evidence) {
        return ONE_OR_TWO_FLAWS.stream()
                .map(flaws -> new Hypothesis(
                        flaws.stream().map(Flaw::mistake).distinct().toList(), seen -> predictions(flaws, seen)))
                .toList();
    }

    private static List<Prediction> predictions(Set<Flaw> flaws, Observation seen) {
        boolean isOnAxis = Segment.of(seen.input()).minor() == 0;
        for (int style = 0; style < (isOnAxis ? 6 : 2); style++) {
            Optional<Prediction> followed = follow(flaws, style % 2, style / 2 - 1, seen);
            if (followed.isPresent()) {
                return List.of(followed.get());
            }
        }
        return List.of();
    }

    /**
     * Runs the loop beside the trace, whose plots and values it has to give one by one.
     *
     * @param tie 1 for >= and <=
     * @param idleStep the step on an axis where the ends are level, which only a wrong program takes
     */
    private static Optional<Prediction> follow(Set<Flaw> flaws, int tie, int idleStep, Observation seen) {
        Trace trace = seen.trace();
        Segment line = Segment.of(seen.input());
        int dx = Math.abs(line.x1() - line.x0());
        int dy = Math.abs(line.y1() - line.y0());
        long error = start(flaws, dx, dy);
        int x = line.x0();
        int y = line.y0();
        for (int step = 0; step < trace.plotCount() && trace.x(step) == x && trace.y(step) == y; step++) {
            if (flaws.contains(Flaw.ENDS_WITH_EITHER)
                    ? x == line.x1() || y == line.y1()
                    : x == line.x1() && y == line.y1()) {
                boolean endsAlike = seen.returned() && step == trace.plotCount() - 1;
                return endsAlike
                        ? Optional.of(Prediction.of(seen.drawn(), step == 0 || trace.decisionCount() > 0))
                        : Optional.empty();
            }
            if (step < trace.decisionCount() && trace.decision(step) != error && trace.decision(step) != 2.0 * error) {
                return Optional.empty();
            }
            if (step == trace.plotCount() - 1
                    && step >= TELLING_PLOTS
                    && trace.ending().ranAway()) {
                return Optional.of(new Prediction(seen.drawn(), true, true));
            }
            long tested = flaws.contains(Flaw.NOT_DOUBLED) ? error : 2 * error;
            boolean movesX = tested + tie > (flaws.contains(Flaw.X_TEST_LACKS_MINUS) ? dy : -dy);
            if (movesX) {
                error += flaws.contains(Flaw.X_ADDS) ? dy : flaws.contains(Flaw.X_TAKES_DX) ? -dx : -dy;
                x += dx == 0 ? idleStep : line.sx();
            }
            tested = flaws.contains(Flaw.DOUBLED_AGAIN_BETWEEN_TESTS) ? 2 * error : tested;
            if (tested - tie < dx && !(movesX && flaws.contains(Flaw.ONE_AXIS_AT_A_TIME))) {
                error += flaws.contains(Flaw.Y_TAKES) ? -dx : flaws.contains(Flaw.Y_ADDS_DY) ? dy : dx;
                y += dy == 0 ? idleStep : line.sy();
            }
        }
        return Optional.empty();
    }

    private static int start(Set<Flaw> flaws, int dx, int dy) {
        if (flaws.contains(Flaw.STARTS_AT_SUM)) {
            return dx + dy;
        }
        if (flaws.contains(Flaw.STARTS_AT_ZERO)) {
            return 0;
        }
        return flaws.contains(Flaw.STARTS_NEGATED) ? dy - dx : dx - dy;
    }
}
