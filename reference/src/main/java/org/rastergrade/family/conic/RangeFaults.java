package org.rastergrade.family.conic;

import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** The mistakes that show only on large curves: numbers that outgrow an int or a float. */
final class RangeFaults {
    /** A wrapped int is off by a multiple of 2^32, and a quarter of one by a multiple of this. */
    private static final double WRAP = 0x1p30;

    /** From here on, a small multiple of F's constant term no longer fits an int. */
    private static final double INT_LIMIT = 0x1p28;

    /** From here on, a float cannot hold quarters. */
    private static final double FLOAT_LIMIT = 0x1p22;

    /** The share of F's constant term that a float's rounding errors stay below. */
    private static final double FLOAT_ERROR = 0x1p-20;

    private final ConicShape shape;
    private final List<Observation> observations;
    private final boolean soundWhenSmall;

    /** {@code soundWhenSmall} says that the recurrences show no fault on small curves. */
    RangeFaults(ConicShape shape, List<Observation> observations, boolean soundWhenSmall) {
        this.shape = shape;
        this.observations = observations;
        this.soundWhenSmall = soundWhenSmall;
    }

    Optional<Diagnosis> diagnose() {
        List<DrawnArc> large = observations.stream()
                .filter(each -> !each.passed() && magnitude(each) >= INT_LIMIT)
                .map(this::arc)
                .toList();
        return large.stream()
                .flatMap(arc -> wrapped(arc).stream())
                .findFirst()
                .or(() -> soundWhenSmall ? coarse() : Optional.empty())
                .or(() -> large.stream()
                        .filter(this::failsForItsSize)
                        .findFirst()
                        .map(arc -> overflow(
                                Words.sentence(arc.observation()) + " Smaller ones do not go wrong like that.")));
    }

    private static Optional<Diagnosis> wrapped(DrawnArc arc) {
        Trace trace = arc.observation().trace();
        for (int index = 0; index < Math.min(arc.steps(), trace.decisionCount()); index++) {
            double value = trace.decision(index);
            // An unused value between the regions puts the later ones one place behind their points.
            for (Pixel from : arc.points().subList(Math.max(0, index - 1), index + 1)) {
                for (Region region : Region.values()) {
                    double exact = region.value(arc.conic(), from);
                    double right = wrapsTo(exact, value) ? exact : ValueForm.SCALED.of(exact);
                    if (wrapsTo(right, value)) {
                        return Optional.of(overflow("On " + arc.conic() + " your decision value at step " + (index + 1)
                                + " is " + Words.number(value) + " instead of " + Words.number(right) + "."));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static boolean wrapsTo(double right, double value) {
        double error = Math.abs(value - right);
        return error > WRAP / 2 && error < 0x1p53 && Math.abs(Math.IEEEremainder(error, WRAP)) < 1;
    }

    private boolean failsForItsSize(DrawnArc large) {
        List<Observation> small = observations.stream()
                .filter(each -> magnitude(each) < INT_LIMIT
                        && !shape.conic(each.input()).degenerate())
                .toList();
        if (small.stream().allMatch(Observation::passed)) {
            return true;
        }
        List<DrawnArc> ordinary = small.stream()
                .map(this::arc)
                .filter(arc -> arc.conic().ordinary())
                .toList();
        // A region test that has wrapped below zero skips region 1, whatever else is wrong.
        boolean skipsRegion =
                large.steps() > 0 && large.latest() == 0 && ordinary.stream().allMatch(arc -> arc.latest() > 0);
        return !ordinary.isEmpty()
                && (skipsRegion || (large.astray() && ordinary.stream().noneMatch(DrawnArc::astray) && soundWhenSmall));
    }

    /** Looks at the smallest curve with a wrong value. */
    private Optional<Diagnosis> coarse() {
        for (Observation each : observations) {
            int step = each.walk().firstDifference(each.trace()).orElse(Integer.MAX_VALUE);
            if (step < Math.min(each.walk().length(), each.trace().decisionCount())) {
                double value = each.trace().decision(step);
                double right = each.walk().expected(step);
                if (magnitude(each) < FLOAT_LIMIT || Math.abs(value - right) > FLOAT_ERROR * magnitude(each)) {
                    return Optional.empty();
                }
                return Optional.of(new Diagnosis(
                        "float-precision",
                        "On " + each.where() + " your decision value at step " + (step + 1) + " is "
                                + Words.number(value) + " instead of " + Words.number(right)
                                + ". A float keeps only seven digits: compute every term in double or long."));
            }
        }
        return Optional.empty();
    }

    private static Diagnosis overflow(String account) {
        return new Diagnosis(
                "overflow",
                account + " A product of ints overflows beyond 2147483647, even when it is then stored in a long:"
                        + " widen the radii before you multiply.");
    }

    private DrawnArc arc(Observation observation) {
        return DrawnArc.of(shape.conic(observation.input()), observation);
    }

    private double magnitude(Observation observation) {
        return -shape.conic(observation.input()).f(0, 0);
    }
}
