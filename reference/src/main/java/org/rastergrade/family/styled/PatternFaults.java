package org.rastergrade.family.styled;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.trace.Pixel;

/** The mistakes in following a dot pattern, read from which steps of a line along an axis have any pixel. */
final class PatternFaults {
    static final String NOT_REPEATED = "pattern-not-repeated";
    /** Fewer steps than this fit too many misreadings. */
    private static final int TELLING_LENGTH = 12;

    /** A wrong rule for whether a step is drawn. */
    private record Misreading(String id, String hint, BiPredicate<Stroke, Integer> draws) {
        boolean explains(Band band) {
            return band.innerSteps().allMatch(step -> band.at(step).isEmpty() != draws.test(band.stroke(), step));
        }
    }

    private static final String PHASE_HINT = "The first digit belongs to (x0, y0) itself, which is step 0.";
    private static final String REPEAT_HINT = "After its last digit the pattern starts again.";
    private static final List<Misreading> MISREADINGS = List.of(
            new Misreading("pattern-ignored", "A step whose digit is 0 draws nothing.", (stroke, step) -> true),
            new Misreading(
                    "pattern-inverted",
                    "A 1 draws and a 0 skips; you have them the other way round.",
                    (stroke, step) -> !stroke.on(step)),
            new Misreading("pattern-phase", PHASE_HINT, (stroke, step) -> stroke.on(step + 1)),
            new Misreading("pattern-phase", PHASE_HINT, (stroke, step) -> stroke.on(step - 1)),
            new Misreading(
                    "pattern-reversed",
                    "The digits are read from left to right.",
                    (stroke, step) -> stroke.on(-1 - step)),
            new Misreading(
                    "pattern-from-wrong-end",
                    "The pattern starts at (x0, y0), even if you exchange the ends to draw the line.",
                    (stroke, step) -> stroke.on(stroke.line().major() - step)),
            new Misreading(
                    "pattern-by-coordinate",
                    "The digit depends on the number of steps from (x0, y0), not on the pixel's coordinates.",
                    (stroke, step) -> {
                        Pixel pixel = stroke.line().pixel(step, 0);
                        return stroke.on(stroke.line().steep() ? pixel.y() : pixel.x());
                    }),
            new Misreading(
                    "pattern-stalls",
                    "The pattern must move on at every step, also at one that draws nothing.",
                    (stroke, step) -> step < stroke.pattern().indexOf('0')),
            new Misreading(
                    NOT_REPEATED,
                    REPEAT_HINT,
                    (stroke, step) -> step < stroke.pattern().length() && stroke.on(step)),
            new Misreading(
                    NOT_REPEATED,
                    REPEAT_HINT,
                    (stroke, step) -> step >= stroke.pattern().length() || stroke.on(step)));
    private static final Misreading RIGHT = new Misreading("", "", Stroke::on);

    private PatternFaults() {}

    static Optional<Diagnosis> diagnose(List<Band> straight) {
        List<Band> dotted = straight.stream()
                .filter(band -> !band.stroke().solid()
                        && band.line().minor() == 0
                        && band.line().major() >= TELLING_LENGTH)
                .toList();
        Predicate<Band> thin = band -> band.stroke().width() == 1;
        Predicate<Band> clear = band -> band.stroke().clear();
        // Where solid lines of width 1 draw nothing, the fault may lie in the spans, and a blank says nothing.
        boolean thinShows =
                straight.stream().anyMatch(thin.and(band -> !band.offsets().isEmpty()));
        return firstWrong(dotted, clear.and(thinShows ? thin : thin.negate()))
                .map(PatternFaults::misread)
                .or(
                        () -> dotted.stream()
                                .filter(clear.and(thin.negate()).and(PatternFaults::ragged))
                                .findFirst()
                                .map(
                                        band -> band.diagnosis(
                                                "pattern-per-pixel",
                                                "One digit decides a whole span: the pattern moves on once per step, not once per pixel.")))
                .or(() -> firstWrong(
                                dotted,
                                thin.and(clear.negate())
                                        .and(band -> !band.offsets().isEmpty()))
                        .map(band -> describe(
                                band, "pattern-restarts", "Steps outside the window use up their digits too.")));
    }

    private static Optional<Band> firstWrong(List<Band> bands, Predicate<Band> chosen) {
        return bands.stream()
                .filter(chosen)
                .filter(band -> !RIGHT.explains(band))
                .findFirst();
    }

    private static boolean ragged(Band band) {
        return band.innerSteps()
                        .map(step -> band.at(step).size())
                        .filter(size -> size > 0)
                        .distinct()
                        .count()
                > 1;
    }

    private static Diagnosis misread(Band band) {
        Optional<Misreading> known =
                MISREADINGS.stream().filter(each -> each.explains(band)).findFirst();
        return known.map(each -> describe(band, each.id(), each.hint()))
                .orElseGet(() -> describe(
                        band,
                        "wrong-pattern",
                        "Each step along the longer axis takes the next digit, in every direction."));
    }

    private static Diagnosis describe(Band band, String id, String hint) {
        StringBuilder drawn = new StringBuilder();
        StringBuilder owed = new StringBuilder();
        for (int step = 0; step <= band.line().major(); step++) {
            if (Stroke.inWindow(band.line().pixel(step, 0))) {
                drawn.append(band.at(step).isEmpty() ? '0' : '1');
                owed.append(band.stroke().on(step) ? '1' : '0');
            }
        }
        return new Diagnosis(
                id,
                "On " + band.stroke() + " your steps" + (band.stroke().clear() ? "" : " in the window") + " read "
                        + drawn + " instead of " + owed + ". " + hint);
    }
}
