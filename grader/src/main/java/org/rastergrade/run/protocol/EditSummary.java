package org.rastergrade.run.protocol;

/**
 * What the grader is told of an edit. It refers to one by its place in the list, which has the likeliest first.
 *
 * @param rank from 1 for a slip of the pen, upwards for less likely ones
 * @param statement the same for edits of one statement, or of one loop's header
 * @param twin the same for like edits of like code
 * @param sites the line of each piece of code that it changes, or 0 where it only adds a statement
 * @param parts where it makes one change at several places, the edit for each
 */
@SuppressWarnings("ArrayRecordComponent") // Thousands are sent for one program, and none is compared or changed.
public record EditSummary(Kind kind, Role role, int rank, int statement, long twin, int[] sites, int[] parts) {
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
