package org.rastergrade.proof;

import java.util.List;
import org.rastergrade.algorithm.Mistake;

/** What can be wrong with the decision values of any algorithm, whatever its pixels are. */
public final class ValueMistakes {
    public static final Mistake NO_DECISIONS = Mistake.gap(
            "no-decisions",
            "decision values are not reported",
            "Report the decision value once per step, just before you test it, also in special cases.");
    public static final Mistake MISCOUNTED = Mistake.slip(
            "decision-count",
            "the decision values are right, but there is not one for each step",
            "Call out.decision once per step, on every branch.");
    public static final Mistake WRONG_DECISIONS = Mistake.gap(
            "wrong-decisions",
            "the decision values are of another method or form than the exercise accepts",
            "Report the value that the statement describes, once for each step that it takes.");
    public static final Mistake OTHER_CONVENTION = Mistake.gap(
            "other-convention",
            "the decision variable is a correct one, but not the one that the exercise asks for",
            "Follow the form in the statement.");

    /** These cost the exercise's share for decision values, and no more. */
    static final List<Mistake> PRICED_BY_SHARE = List.of(NO_DECISIONS, WRONG_DECISIONS, OTHER_CONVENTION);

    public static final List<Mistake> ALL = List.of(NO_DECISIONS, MISCOUNTED, WRONG_DECISIONS, OTHER_CONVENTION);

    private ValueMistakes() {}
}
