package org.rastergrade.family.conic;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.trace.Pixel;

/** The mistakes at the two ends of an arc, which show whatever course it takes in between. */
record Ends(ConicShape shape, List<Observation> studied) {
    Optional<Diagnosis> oneRegion() {
        // Region 2 of a wide curve is only a row or two, so not every input shows it.
        return typical(each -> rowsShort(each) > 1 && each.drawn().size() > 4, 3)
                .map(
                        each -> new Diagnosis(
                                "one-region",
                                "On " + each.where() + " you stop " + Words.count(rowsShort(each), "row")
                                        + " short, and leave out "
                                        + Words.pixels(lastPixels(each))
                                        + ". The steep part needs a second loop, in which y leads, from where the first one ends."));
    }

    Optional<Diagnosis> start() {
        return typical(
                        each -> !conic(each).shows(each.drawn(), conic(each).start())
                                && arc(each).noneMatch(point -> point.x() == 0)
                                && arc(each).anyMatch(point -> point.x() == 1),
                        2)
                .map(
                        each -> new Diagnosis(
                                "axis-pixel-missing",
                                "On " + each.where() + " you leave out "
                                        + Words.pixels(
                                                conic(each).images(conic(each).start()).stream()
                                                        .distinct()
                                                        .toList())
                                        + ", where the curve starts on its axis. Plot the starting point before the first step."));
    }

    Optional<Diagnosis> lastRow() {
        return typical(each -> rowsShort(each) == 1, 2)
                .map(each -> new Diagnosis(
                        shape.wording().lastRowId(),
                        "On " + each.where() + " you stop one row short, and leave out "
                                + Words.pixels(lastPixels(each))
                                + ". The point that the last step reaches must be plotted too."));
    }

    /** Drawings that are right but for pixels on an axis, or for one row too many. */
    Optional<Diagnosis> blemish(List<Observation> observations) {
        List<Observation> wrong = observations.stream()
                .filter(each ->
                        each.returned() && !each.pixelsRight() && !conic(each).degenerate())
                .toList();
        if (wrong.isEmpty()) {
            return Optional.empty();
        }
        String account = Words.sentence(wrong.get(0));
        if (wrong.stream().allMatch(this::onlyOvershoots)) {
            return Optional.of(
                    new Diagnosis("past-end", account + " Take no further step from a point on the last row."));
        }
        return wrong.stream().allMatch(this::onlyLacksAxisPixels)
                ? Optional.of(new Diagnosis(
                        "axis-pixel-missing",
                        account + " The points on an axis need their mirror images too, and no gap between them."))
                : Optional.empty();
    }

    private boolean onlyOvershoots(Observation observation) {
        Conic conic = conic(observation);
        int beyond = Math.abs(conic.lastRow() + conic.rise());
        return observation.missing().isEmpty()
                && observation.extra().stream()
                        .allMatch(pixel -> conic.fold(pixel).y() == beyond);
    }

    private boolean onlyLacksAxisPixels(Observation observation) {
        return observation.extra().isEmpty()
                && observation.missing().stream()
                        .map(conic(observation)::fold)
                        .allMatch(point -> point.x() == 0 || point.y() == 0);
    }

    /** The first input that passes the test, when more than one in so many does. */
    private Optional<Observation> typical(Predicate<Observation> test, int oneIn) {
        List<Observation> showing = studied.stream()
                .filter(each -> each.returned() && !each.pixelsRight() && test.test(each))
                .toList();
        return oneIn * showing.size() > studied.size() ? Optional.of(showing.get(0)) : Optional.empty();
    }

    private int rowsShort(Observation observation) {
        Conic conic = conic(observation);
        return arc(observation)
                .mapToInt(point -> conic.rise() * (conic.lastRow() - point.y()))
                .min()
                .orElse(0);
    }

    private List<Pixel> lastPixels(Observation observation) {
        Conic conic = conic(observation);
        return observation.missing().stream()
                .filter(pixel -> conic.fold(pixel).y() == conic.lastRow())
                .toList();
    }

    private Stream<Pixel> arc(Observation observation) {
        return observation.drawn().pixels().stream().map(conic(observation)::fold);
    }

    private Conic conic(Observation observation) {
        return shape.conic(observation.input());
    }
}
