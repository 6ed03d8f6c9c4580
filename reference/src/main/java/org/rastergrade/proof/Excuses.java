package org.rastergrade.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.MistakeSize;
import org.rastergrade.algorithm.Model.Prediction;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/**
 * Says which restrictions could account for each thing that is wrong with a drawing. A set of mistakes is a {@code long}
 * with one bit for each.
 */
final class Excuses {
    private static final int LARGEST_SET = 4;

    /** A set of mistakes, and the least that it can cost. */
    record PricedSet(long mistakes, int count, double leastPercent) {}

    /** What is wrong with a drawing: for each fault, the mistakes of which any one would account for it. */
    record Faults(Set<Long> excusedBy) {
        boolean excused(long mistakes) {
            for (long excuses : excusedBy) {
                if ((excuses & mistakes) == 0) {
                    return false;
                }
            }
            return true;
        }
    }

    final List<Restriction> restrictions;
    final List<Mistake> mistakes = new ArrayList<>();
    final List<PricedSet> cheapestFirst = new ArrayList<>();
    private final long[] bits;

    Excuses(List<Restriction> restrictions, Prices prices) {
        this.restrictions = restrictions;
        restrictions.stream().map(Restriction::mistake).distinct().forEach(mistakes::add);
        mistakes.addAll(List.of(ValueMistakes.NO_DECISIONS, ValueMistakes.MISCOUNTED, ValueMistakes.WRONG_DECISIONS));
        bits = restrictions.stream().mapToLong(each -> bit(each.mistake())).toArray();
        for (List<Mistake> subset : Subsets.of(mistakes, LARGEST_SET)) {
            long set = 0;
            int count = 0;
            double percent = 0;
            for (Mistake mistake : subset) {
                set |= bit(mistake);
                count += mistake.size() == MistakeSize.EDGE || ValueMistakes.ALL.contains(mistake) ? 0 : 1;
                percent += chargedByShare(mistake) ? 1 : prices.percent(mistake);
            }
            cheapestFirst.add(new PricedSet(set, count, percent));
        }
        cheapestFirst.sort(Comparator.comparingDouble(PricedSet::leastPercent));
    }

    private boolean chargedByShare(Mistake mistake) {
        return mistake.equals(ValueMistakes.NO_DECISIONS)
                || restrictions.stream()
                        .anyMatch(each -> each instanceof Restriction.MirrorImages
                                && each.mistake().equals(mistake));
    }

    long edgeBits() {
        long edges = 0;
        for (Mistake mistake : mistakes) {
            edges |= mistake.size() == MistakeSize.EDGE ? bit(mistake) : 0;
        }
        return edges;
    }

    long bit(Mistake mistake) {
        return 1L << mistakes.indexOf(mistake);
    }

    /** The mistakes that would account for anything at all on this input. */
    long ofInput(Input input) {
        long excuses = 0;
        for (int i = 0; i < bits.length; i++) {
            if (restrictions.get(i) instanceof Restriction.OnInputs kind
                    && kind.includes().test(input)) {
                excuses |= bits[i];
            }
        }
        return excuses;
    }

    /** How a drawing departs from a prediction, or null if it does so in a way that nothing accounts for. */
    @Nullable
    Faults faults(Observation seen, Prediction predicted) {
        Set<Long> faults = new HashSet<>();
        if (!seen.returned()) {
            return predicted.explainsEnding() ? new Faults(faults) : null;
        }
        Picture drawn = seen.drawn();
        List<Pixel> different = predicted.picture().differences(drawn, seen.tolerance());
        different.addAll(drawn.differences(predicted.picture(), seen.tolerance()));
        for (Pixel pixel : different) {
            long excuses = ofPixel(seen, pixel, drawn.contains(pixel), predicted.picture());
            if (excuses == 0) {
                return null;
            }
            faults.add(excuses);
        }
        if (!predicted.explainsValues()
                && seen.decisionCredit() < 1
                && (seen.walk().length() > 0 || seen.pixelsRight())) {
            faults.add(ofValues(seen, faults));
        }
        return new Faults(faults);
    }

    private long ofPixel(Observation seen, Pixel pixel, boolean isDrawn, Picture predicted) {
        long excuses = 0;
        for (int i = 0; i < bits.length; i++) {
            Restriction restriction = restrictions.get(i);
            boolean applies = false;
            if (restriction instanceof Restriction.MissingPart part) {
                applies = !isDrawn && part.includes().test(seen, pixel);
            } else if (restriction instanceof Restriction.ExtraPart part) {
                applies = !predicted.contains(pixel) && part.includes().test(seen, pixel);
            } else if (restriction instanceof Restriction.WrongPart part) {
                applies = part.includes().test(seen, pixel);
            } else if (restriction instanceof Restriction.MirrorImages mirror) {
                applies = !isDrawn
                        && mirror.images().apply(seen.input(), pixel).stream().anyMatch(seen.drawn()::contains);
            }
            excuses |= applies ? bits[i] : 0;
        }
        return excuses;
    }

    private long ofValues(Observation seen, Set<Long> pixelFaults) {
        ReportedValues values = new ReportedValues(seen);
        long excuses = values.areAbsent() ? bit(ValueMistakes.NO_DECISIONS) : bit(ValueMistakes.WRONG_DECISIONS);
        if (!values.areAbsent() && values.areMiscounted()) {
            excuses |= bit(ValueMistakes.MISCOUNTED);
        }
        if (values.differOnlyAtTheEnds()) {
            // A step that is not taken has no value either.
            for (long fault : pixelFaults) {
                excuses |= fault & ~mirrorBits();
            }
        }
        return excuses;
    }

    private long mirrorBits() {
        long mirrors = 0;
        for (int i = 0; i < bits.length; i++) {
            mirrors |= restrictions.get(i) instanceof Restriction.MirrorImages ? bits[i] : 0;
        }
        return mirrors;
    }
}
