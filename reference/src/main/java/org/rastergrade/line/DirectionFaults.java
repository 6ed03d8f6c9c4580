package org.rastergrade.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Diagnosis;

/** The mistakes that show on some kinds of line and not on others. */
record DirectionFaults(List<Sighting> sightings, Octants octants) {
    private static final int SHALLOW = 0;
    private static final int STEEP = 1;

    List<Diagnosis> octantFaults() {
        List<Diagnosis> found = new ArrayList<>();
        List<Integer> backward = IntStream.range(2, 8)
                .filter(octant -> octants.broken(octant) != octants.broken(rising(octant))
                        && !octants.in(octant).isEmpty())
                .boxed()
                .toList();
        List<Integer> failing = backward.stream()
                .map(octant -> octants.broken(octant) ? octant : rising(octant))
                .toList();
        if (!failing.isEmpty()) {
            found.add(new Diagnosis(
                    "negative-direction", octants.witness(failing.get(0)).sentence() + " " + directionHint(failing)));
        }
        if (octants.broken(STEEP) != octants.broken(SHALLOW)) {
            found.add(
                    new Diagnosis(
                            "steep-slope",
                            octants.witness(octants.broken(STEEP) ? STEEP : SHALLOW)
                                            .sentence()
                                    + " The longer axis must drive the loop: where |dy| > |dx|, x and y trade places in the steps, in the arithmetic and in the plot."));
        } else if (!failing.isEmpty() && failing.stream().allMatch(Segment::steep)) {
            found.add(new Diagnosis(
                    "steep-slope",
                    "Of the lines that run backward only steep ones fail, such as "
                            + octants.witness(failing.get(0)).line()
                            + ". Compare how your steep and shallow cases handle signs."));
        }
        return found;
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
                : failing.stream().allMatch(octant -> octant <= 5) ? "x" : "x or y";
        return "It goes wrong where " + falling
                + " falls: take the size of each difference for the arithmetic, and its sign for the step.";
    }

    /** Axes and diagonals that fail although the octants beside them do not. */
    Optional<Diagnosis> boundaryFault() {
        List<Sighting> home = octants.in(octants.home());
        boolean homeSound = home.stream().filter(Sighting::nonNegative).allMatch(octants::sound);
        boolean homeComplete = home.stream().filter(Sighting::nonNegative).allMatch(Sighting::complete);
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
        if (home.stream().filter(Sighting::nonNegative).allMatch(octants::sound)) {
            return wrong.map(
                    each -> new Diagnosis(
                            "negative-coordinates",
                            each.sentence()
                                    + " The same line is right where all coordinates are positive. Pixels with negative coordinates count too."));
        }
        boolean ignored = home.stream()
                .allMatch(each ->
                        (each.line().x0() == 0 && each.line().y0() == 0) ? octants.sound(each) : !each.complete());
        return wrong.filter(each -> ignored)
                .map(
                        each -> new Diagnosis(
                                "start-ignored",
                                each.sentence()
                                        + " Lines from (0,0) are right, so check how the starting point enters your arithmetic."));
    }
}
