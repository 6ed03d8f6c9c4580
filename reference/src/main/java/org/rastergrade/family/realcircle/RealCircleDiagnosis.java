package org.rastergrade.family.realcircle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Diagnoser;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.family.circle.Circle;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** Names the mistakes of a program that rounds real points to a circle, causes before their symptoms. */
final class RealCircleDiagnosis {
    /** Fitting costs time in proportion to the radius, and small circles tell the courses apart. */
    private static final int MAX_FITTED_RADIUS = 21;

    private static final int TELLING_RADIUS = 5;

    private final Evidence evidence;
    /** Circles around the origin show the other mistakes even when the centre is mishandled. */
    private final List<Observation> centred;

    private final List<Ring> rings;

    RealCircleDiagnosis(Evidence evidence) {
        this.evidence = evidence;
        Set<Input> seen = new HashSet<>();
        centred = evidence.matching(each -> Figure.of(each).circle().atOrigin()
                && Figure.of(each).r() > 0
                && each.returned()
                && !each.drawn().isEmpty()
                && seen.add(each.input()));
        rings = centred.stream()
                .filter(each ->
                        Figure.of(each).square() && Figure.of(each).r() >= TELLING_RADIUS && !each.pixelsRight())
                .map(Ring::of)
                .toList();
    }

    /** The wrong drawings around the origin, on square pixels, that are large enough to show their form. */
    List<Ring> rings() {
        return rings;
    }

    /** For a method that has one point in each column. */
    List<Diagnosis> diagnoses(List<Course> courses) {
        return diagnoses(courses, Optional.empty(), 0);
    }

    /**
     * @param sampling what is wrong with the spacing of the points, which explains any gap
     * @param columnsLost how many columns wrong rounding alone can cost at the diagonal
     */
    List<Diagnosis> diagnoses(List<Course> courses, Optional<Diagnosis> sampling, int columnsLost) {
        Optional<Diagnosis> clipped = negativeCoordinates();
        if (clipped.isPresent()) {
            return List.of(clipped.get());
        }
        // On wide pixels an aspect that is divided in ints is 0, and then leads to anything at all.
        List<Observation> fitted = centred.stream()
                .filter(each -> Figure.of(each).r() <= MAX_FITTED_RADIUS
                        && Figure.of(each).aspect() >= 1)
                .toList();
        List<Observation> astray =
                fitted.stream().filter(each -> !each.extra().isEmpty()).toList();
        Optional<Fit> fit = astray.isEmpty() ? Optional.empty() : Fit.best(courses, fitted);
        Optional<Diagnosis> mirrors = first(Ring::missingOctants);

        List<Diagnosis> found = new ArrayList<>();
        centre().ifPresent(found::add);
        sampling.ifPresent(found::add);
        mirrors.ifPresent(found::add);
        fit.ifPresentOrElse(
                each -> found.addAll(each.diagnoses(witness(astray))),
                () -> first(Ring::offCircle).ifPresent(found::add));
        if (sampling.isEmpty() && (astray.isEmpty() || fit.isPresent())) {
            boolean onCourse = fit.map(each -> each.course().isRight()).orElse(true);
            first(ring -> ring.axisPixel(mirrors.isPresent())).ifPresent(found::add);
            // A course that leaves the circle meets the diagonal somewhere else.
            if (onCourse || first(Ring::offCircle).isEmpty()) {
                first(ring -> ring.stopsShort(onCourse ? columnsLost : 1, mirrors.isPresent()))
                        .ifPresent(found::add);
            }
        }
        evidence.first(each ->
                        each.trace().ending().ranAway() && Figure.of(each).r() > 0)
                .map(Diagnoser::neverEnds)
                .ifPresent(found::add);
        zeroRadius(fit).ifPresent(found::add);
        return found;
    }

    private Optional<Diagnosis> first(Function<Ring, Optional<Diagnosis>> fault) {
        return rings.stream().map(fault).flatMap(Optional::stream).findFirst();
    }

    private static Observation witness(List<Observation> astray) {
        return astray.stream()
                .filter(each -> Figure.of(each).r() >= TELLING_RADIUS)
                .findFirst()
                .orElse(astray.get(0));
    }

    private Optional<Diagnosis> negativeCoordinates() {
        Predicate<Pixel> negative = pixel -> pixel.x() < 0 || pixel.y() < 0;
        boolean guarded =
                evidence.first(each -> each.passed() && Figure.of(each).r() >= TELLING_RADIUS)
                                .isPresent()
                        && evidence.first(each -> each.drawn().pixels().stream().anyMatch(negative))
                                .isEmpty();
        return evidence.first(each -> guarded && each.missing().stream().anyMatch(negative))
                .map(each -> new Diagnosis(
                        "negative-coordinates",
                        Words.sentence(each)
                                + " There is no window here: pixels with negative coordinates count too."));
    }

    private Optional<Diagnosis> centre() {
        Map<Figure, Observation> twins = new HashMap<>();
        centred.forEach(each -> twins.put(Figure.of(each), each));
        return evidence.first(moved -> {
                    Observation twin = twins.get(Figure.of(moved).atOrigin());
                    return !moved.passed() && twin != null && !alike(twin, moved);
                })
                .map(
                        moved -> new Diagnosis(
                                "center-ignored",
                                Words.sentence(moved)
                                        + " Around (0,0) you draw a different figure. Compute each offset without the centre, and add cx and cy last."));
    }

    /** Wrong rounding may differ by a pixel from place to place, which is no fault of the centre. */
    private static boolean alike(Observation twin, Observation moved) {
        Circle circle = Figure.of(moved).circle();
        return moved.returned()
                && twin.drawn().pixels().stream()
                        .allMatch(pixel -> touches(moved.drawn(), pixel.x() + circle.cx(), pixel.y() + circle.cy()))
                && moved.drawn().pixels().stream()
                        .allMatch(pixel -> touches(twin.drawn(), pixel.x() - circle.cx(), pixel.y() - circle.cy()));
    }

    private static boolean touches(Picture picture, int x, int y) {
        return IntStream.range(0, 9).anyMatch(cell -> picture.contains(x + cell % 3 - 1, y + cell / 3 - 1));
    }

    private Optional<Diagnosis> zeroRadius(Optional<Fit> fit) {
        return evidence.first(each -> Figure.of(each).r() == 0)
                .filter(each -> !each.pixelsRight())
                .filter(each -> each.drawn().isEmpty()
                        || fit.isEmpty()
                        || !fit.get()
                                .course()
                                .reach(Figure.of(each), fit.get().snap())
                                .containsAll(each.drawn().pixels()))
                .map(
                        each -> new Diagnosis(
                                "zero-radius",
                                Words.sentence(each)
                                        + " With r = 0 the centre is the only pixel: check your loop's first test, and any division."));
    }
}
