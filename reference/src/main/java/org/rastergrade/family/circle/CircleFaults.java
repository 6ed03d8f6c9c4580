package org.rastergrade.family.circle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rastergrade.algorithm.DecisionCounts;
import org.rastergrade.algorithm.Diagnoser;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.trace.Pixel;

/** The mistakes of any program that draws one octant of a circle and mirrors it. */
public final class CircleFaults {
    /** Small circles show every mistake that is named here, and cost little to study. */
    private static final int MAX_RADIUS = 30;

    private final Evidence evidence;
    private final List<Arc> arcs;

    private CircleFaults(Evidence evidence) {
        this.evidence = evidence;
        // Circles around the origin show the other mistakes even when the centre is mishandled.
        Predicate<Circle> studied = circle -> circle.r() > 0 && circle.r() <= MAX_RADIUS;
        boolean anyCentred = evidence.first(
                        each -> studied.and(Circle::atOrigin).test(Circle.of(each.input())))
                .isPresent();
        arcs = evidence
                .matching(each ->
                        studied.and(circle -> circle.atOrigin() || !anyCentred).test(Circle.of(each.input())))
                .stream()
                .map(Arc::of)
                .toList();
    }

    /**
     * Names the mistakes, causes before their symptoms.
     *
     * @param arithmetic finds what is wrong with the way that the program computes its octant
     */
    public static List<Diagnosis> diagnose(Evidence evidence, Function<List<Arc>, List<Diagnosis>> arithmetic) {
        CircleFaults faults = new CircleFaults(evidence);
        List<Diagnosis> computed = arithmetic.apply(faults.arcs);
        Optional<Diagnosis> mirrors = faults.missingOctants();
        Optional<Diagnosis> runaway = evidence.first(
                        each -> each.trace().ending().ranAway()
                                && Circle.of(each.input()).r() > 0)
                .map(Diagnoser::neverEnds);
        List<Diagnosis> ends = Stream.of(
                        faults.axisPixel(mirrors.isPresent()), faults.stopsShort(), faults.pastDiagonal())
                .flatMap(Optional::stream)
                .toList();

        List<Diagnosis> found = new ArrayList<>();
        faults.centre().ifPresent(found::add);
        mirrors.ifPresent(found::add);
        computed.stream().findFirst().ifPresent(found::add);
        runaway.ifPresent(found::add);
        found.addAll(ends);
        faults.zeroRadius().filter(each -> ends.isEmpty()).ifPresent(found::add);
        computed.stream().skip(1).forEach(found::add);
        DecisionCounts.diagnose(evidence).ifPresent(found::add);
        faults.zeroRadius().ifPresent(found::add);
        return found;
    }

    private Optional<Diagnosis> centre() {
        for (Observation moved : evidence.matching(
                each -> !each.passed() && !Circle.of(each.input()).atOrigin())) {
            Circle circle = Circle.of(moved.input());
            for (Arc twin : arcs) {
                if (twin.circle().equals(new Circle(0, 0, circle.r()))
                        && twin.observation().returned()
                        && !sameButMoved(twin.observation(), moved)) {
                    return Optional.of(
                            new Diagnosis(
                                    "center-ignored",
                                    Words.sentence(moved)
                                            + " It should be the circle that you draw around (0,0), shifted to this centre. Work relative to the centre, and add cx to x and cy to y only as you plot."));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean sameButMoved(Observation centred, Observation moved) {
        Circle circle = Circle.of(moved.input());
        List<Pixel> shifted = centred.drawn().pixels().stream()
                .map(pixel -> circle.pixel(pixel.x(), pixel.y()))
                .toList();
        return shifted.equals(moved.drawn().pixels())
                && Arrays.equals(centred.trace().decisions(), moved.trace().decisions());
    }

    private Stream<Arc> wrongArcs() {
        return arcs.stream()
                .filter(arc -> arc.observation().returned()
                        && !arc.observation().pixelsRight()
                        && !arc.folded().isEmpty());
    }

    private Optional<Diagnosis> missingOctants() {
        return wrongArcs()
                .flatMap(arc -> arc.folded().stream()
                        .filter(pixel -> pixel.x() > 0
                                && pixel.x() + 1 < pixel.y()
                                && !arc.absentImages(pixel).isEmpty())
                        .map(pixel -> new Diagnosis(
                                "missing-octants",
                                "On " + arc.circle() + " you draw only "
                                        + (8 - arc.absentImages(pixel).size())
                                        + " of the 8 mirror images of "
                                        + arc.circle().pixel(pixel.x(), pixel.y()) + ", and leave out "
                                        + Words.pixels(arc.absentImages(pixel))
                                        + ". Each point needs both signs of x and of y, and x and y exchanged.")))
                .findFirst();
    }

    private Optional<Diagnosis> axisPixel(boolean octantsMissing) {
        return wrongArcs()
                .filter(arc -> arc.circle().r() > 2 && !arc.moves().isEmpty())
                .flatMap(arc -> {
                    List<Pixel> absent =
                            arc.absentImages(new Pixel(0, arc.circle().r()));
                    boolean moved = arc.folded().stream()
                            .anyMatch(pixel ->
                                    pixel.x() == 0 && pixel.y() != arc.circle().r());
                    return absent.size() < (octantsMissing ? 4 : 1) || moved
                            ? Stream.empty()
                            : Stream.of(
                                    new Diagnosis(
                                            "axis-pixel-missing",
                                            "On " + arc.circle() + " you leave out " + Words.pixels(absent)
                                                    + ", where the circle meets its axes. The starting point needs its mirror images too, before the first step."));
                })
                .findFirst();
    }

    private Optional<Diagnosis> stopsShort() {
        return wrongArcs()
                .filter(arc -> arc.circle().r() > 2 && arc.strays().isEmpty())
                .filter(arc -> arc.end().y() - arc.end().x() >= 2
                        || (arcs.stream().allMatch(Arc::onCourse)
                                && arc.observation().extra().isEmpty()
                                && arc.absentImages(arc.end()).isEmpty()
                                && arc.end().x() < arc.circle().steps()))
                .filter(arc -> !arc.observation().missing().isEmpty())
                .findFirst()
                .map(
                        arc -> new Diagnosis(
                                "stops-short",
                                "On " + arc.circle() + " your octant ends at "
                                        + arc.circle()
                                                .pixel(arc.end().x(), arc.end().y())
                                        + ", which leaves a gap at the diagonal. The pixel where x equals y belongs to the circle: look at your loop's condition."));
    }

    private Optional<Diagnosis> pastDiagonal() {
        return wrongArcs()
                .filter(arc -> arc.circle().r() > 2
                        && arc.end().y() - arc.end().x() <= 1
                        && !arc.strays().isEmpty())
                .filter(arc -> arc.strays().stream()
                        .allMatch(pixel -> pixel.x() <= arc.end().x()
                                && pixel.y() > arc.end().x()))
                .filter(arc -> !arc.observation().extra().isEmpty())
                .findFirst()
                .map(arc -> new Diagnosis(
                        "past-diagonal",
                        "On " + arc.circle() + " you go on beyond the diagonal, which adds "
                                + Words.pixels(arc.strays().stream()
                                        .map(pixel -> arc.circle().pixel(pixel.y(), pixel.x()))
                                        .toList())
                                + " and its mirror images. Do not step on from a point where x has reached y."));
    }

    private Optional<Diagnosis> zeroRadius() {
        return evidence.first(each -> Circle.of(each.input()).r() == 0)
                .filter(each -> !each.pixelsRight())
                .map(each -> new Diagnosis(
                        "zero-radius",
                        Words.sentence(each)
                                + " A circle of radius 0 is its centre alone: follow your code with r = 0."));
    }
}
