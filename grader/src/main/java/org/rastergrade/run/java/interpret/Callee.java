package org.rastergrade.run.java.interpret;

import java.util.Optional;

/** What a call goes to. */
public interface Callee {

    /** Whether it does nothing here, as printing does. */
    default boolean isInert() {
        return false;
    }

    /** The student's code that it runs, if any. */
    default Optional<Routine> routine() {
        return Optional.empty();
    }
}
