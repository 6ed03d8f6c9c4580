package org.rastergrade.run.protocol;

import java.util.List;

/**
 * What the grader is told of an edit. It refers to one by its place in the list, which has the likeliest first.
 *
 * @param rank from 1 for a slip of the pen, upwards for less likely ones
 * @param statement the same for edits of one statement, or of one loop's header
 * @param twin the same for like edits of like code
 * @param sites the lines that it changes; none where it only adds a statement
 * @param parts where it makes one change at several places, the edit for each
 */
public record EditSummary(
        Kind kind, Role role, int rank, int statement, int twin, List<Integer> sites, List<Integer> parts) {
    /** What the edit does. */
    public enum Kind {
        /** Between {@code <} and {@code <=}. */
        BOUNDARY,
        INVERSION,
        TERM,
        ROUNDING,
        REAL_DIVISION,
        WIDER_WHOLE,
        WIDER_REAL,
        MOVE,
        REMOVAL,
        INSERTION
    }

    /** What the edited code is for. */
    public enum Role {
        DECISION_START,
        DECISION_UPDATE,
        DECISION_TEST,
        DECISION_REPORT,
        /** The step of a real coordinate. */
        REAL_STEP,
        LOOP_BOUND,
        CONDITION,
        PLOT,
        VALUE
    }

    public boolean changesOnlyTypes() {
        return kind == Kind.WIDER_WHOLE || kind == Kind.WIDER_REAL;
    }
}
