package org.rastergrade.family.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.trace.Pixel;

/** The mistakes that show on some kinds of line and not on others. */
record DirectionFaults(List<Sighting> sightings, Octants octants) {
    private static final int SHALLOW = 0;
    private static final int STEEP = 1;

    /** Names the faults of the octants that the caller takes to be broken. */
    List<Diagnosis> octantFaults(IntPredicate broken) {
        List<Diagnosis> found = new ArrayList<>();
        List<Integer> failing = IntStream.range(2, 8)
                .filter(octant -> broken.test(octant) != broken.test(rising(octant))
                        && !octants.in(octant).isEmpty())
                .mapToObj(octant -> broken.test(octant) ? octant : rising(octant))
                .toList();
        if (!failing.isEmpty()) {
            found.add(new Diagnosis(
                    "negative-direction", octants.witness(failing.get(0)).sentence() + " " + directionHint(failing)));
        }
        if (broken.test(STEEP) != broken.test(SHALLOW)) {
            found.add(steepFault(broken.test(STEEP) ? STEEP : SHALLOW));
        } else if (!failing.isEmpty() && failing.stream().allMatch(Segment::steep)) {
            found.add(new Diagnosis(
                    "steep-slope",
                    "Of the lines that run backward only steep ones fail, such as "
                            + octants.witness(failing.get(0)).line()
                            + ". Compare how your steep and shallow cases handle signs."));
        }
        return found;
    }

    Diagnosis steepFault(int octant) {
        return new Diagnosis(
                "steep-slope",
                octants.witness(octant).sentence()
                        + (octant == STEEP
                                ? " The longer axis must drive the loop: where |dy| > |dx|, x and y trade places in the steps, in the arithmetic and in the plot."
                                : " Steep lines go better than shallow ones, so compare those two cases: x must drive the loop where |dx| > |dy|."));
    }

    /** A program that is wrong in every octant because a sign is the wrong way round. */
    Optional<Diagnosis> mirrored() {
        return typicalOfShallow(each -> each.observation().drawn().pixels().stream()
                        .allMatch(pixel -> each.line()
                                        .error(
                                                each.line().along(pixel.x(), pixel.y()),
                                                -each.line().across(pixel.x(), pixel.y()))
                                <= 0.5))
                .map(each -> new Diagnosis(
                        "negative-direction",
                        each.sentence() + " That is the line's mirror image: check the sign of your step in y."));
    }

    /** A program that lets the shorter axis drive. */
    Optional<Diagnosis> gaps() {
        return typicalOfShallow(each ->
                        each.observation().drawn().size() <= each.line().minor() + 1
                                && each.observation().drawn().pixels().stream()
                                                .map(Pixel::y)
                                                .distinct()
                                                .count()
                                        == each.observation().drawn().size()
                                && each.observation().drawn().pixels().stream()
                                        .allMatch(pixel -> each.line()
                                                        .error(
                                                                each.line().along(pixel.x(), pixel.y()),
                                                                each.line().across(pixel.x(), pixel.y()))
                                                <= 1))
                .map(
                        each -> new Diagnosis(
                                "steep-slope",
                                each.sentence()
                                        + " You take one step for each row, which leaves gaps. The longer axis must drive the loop."));
    }

    private Optional<Sighting> typicalOfShallow(Predicate<Sighting> test) {
        List<Sighting> lines = octants.in(SHALLOW).stream()
                .filter(each -> each.nonNegative() && each.line().minor() > 1)
                .toList();
        return lines.stream()
                        .allMatch(each -> each.observation().drawn().size() > 1
                                && !each.observation().pixelsRight()
                                && test.test(each))
                ? lines.stream().findFirst()
                : Optional.empty();
    }

    private static int rising(int octant) {
        return Segment.steep(octant) ? STEEP : SHALLOW;
    }

    private static String directionHint(List<Integer> failing) {
        if (failing.stream().anyMatch(octant -> octant <= STEEP)) {
            return "It does better on the mirror image of that line, so check the signs of your steps.";
        }
        String falling = failing.stream().allMatch(octant -> octant >= 4)
                ? "y"
                : failing.stream().allMatch(octant -> octant <= 5) ? "x" : "either x or y";
        return "It goes wrong where " + falling
                + " falls: take the size of each difference for the arithmetic, and its sign for the step.";
    }

    /** Axes and diagonals that fail although the octants beside them do not. */
    Optional<Diagnosis> boundaryFault() {
        List<Sighting> home = octants.comparable(octants.home());
        boolean homeSound = home.stream().allMatch(octants::sound);
        boolean homeComplete = home.stream().allMatch(Sighting::complete);
        return sightings.stream()
                .filter(each -> each.line().onBoundary() && each.line().major() > 0 && each.nonNegative())
                .filter(each -> !octants.sound(each) && amongWorkingOctants(each.line()))
                .filter(each -> homeSound || (homeComplete && !each.complete()))
                .findFirst()
                .map(
                        each -> new Diagnosis(
                                "slope-boundary",
                                each.sentence() + " " + boundaryName(each.line())
                                        + " lies between two of your cases: check each < and > that picks a case, and any division."));
    }

    boolean amongWorkingOctants(Segment line) {
        int octant = line.octant();
        if (!line.onBoundary() || (line.minor() == 0 && octant <= STEEP)) {
            return !octants.broken(octant);
        }
        // A diagonal has the other octant of its quadrant beside it, and an axis one of the next quadrant.
        int neighbour = line.minor() > 0 ? octant ^ 1 : Math.floorMod(octant % 2 == 0 ? octant - 1 : octant + 1, 8);
        return !octants.broken(octant) && !octants.broken(neighbour);
    }

    private static String boundaryName(Segment line) {
        return line.minor() > 0 ? "A line at 45 degrees" : line.steep() ? "A vertical line" : "A horizontal line";
    }

    /** Lines that are right in one place and wrong in another. */
    Optional<Diagnosis> placeFault() {
        List<Sighting> home = octants.in(octants.home());
        Optional<Sighting> wrong =
                home.stream().filter(each -> !octants.sound(each)).findFirst();
        if (octants.comparable(octants.home()).stream().allMatch(octants::sound)) {
            return wrong.map(
                    each -> new Diagnosis(
                            "negative-coordinates",
                            each.sentence()
                                    + " The same line is right where all coordinates are positive. Pixels with negative coordinates count too."));
        }
        Predicate<Sighting> fromOrigin =
                each -> each.line().x0() == 0 && each.line().y0() == 0;
        boolean ignored = home.stream().filter(fromOrigin).allMatch(octants::sound)
                && 4
                                * home.stream()
                                        .filter(fromOrigin.negate())
                                        .filter(Sighting::complete)
                                        .count()
                        < home.size();
        return wrong.filter(each -> ignored)
                .map(
                        each -> new Diagnosis(
                                "start-ignored",
                                each.sentence()
                                        + " Lines from (0,0) are right, so check how the starting point enters your arithmetic."));
    }
}
