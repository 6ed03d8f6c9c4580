package org.rastergrade.proof;

import java.util.Optional;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.MistakeSize;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;

/**
 * A mistake that has been proven.
 *
 * @param share how much of the mistake was made, from 0 to 1
 * @param witness the smallest input that shows it, unless only hidden cases do
 */
public record Finding(Mistake mistake, Proof proof, double share, Optional<Observation> witness) {
    /** How it was proven. */
    public enum Proof {
        MODEL,
        /** The program is right on other inputs where the model is wrong, as when one branch has the flaw. */
        MODEL_ON_SOME_INPUTS,
        KIND_OF_INPUT,
        PART_OF_FIGURE,
        MIRROR_IMAGES,
        VALUES,
        REPAIR
    }

    /** The mistake, an input that shows it, and the advice. */
    public String message() {
        String shown = mistake.size() == MistakeSize.COMPILE
                ? ""
                : witness.map(this::shownBy).orElse("Only a hidden case shows it.") + " ";
        return mistake.title() + ". " + shown + mistake.advice();
    }

    /** The values are beside the point where a case or a part is missing. */
    private String shownBy(Observation seen) {
        return Words.sentence(seen)
                + (proof == Proof.MODEL || proof == Proof.MODEL_ON_SOME_INPUTS ? Words.firstWrongValue(seen) : "");
    }
}
