package org.rastergrade.run;

import java.util.Optional;
import org.rastergrade.run.protocol.Build;

/**
 * One submission's turn in one language: find the answer, build it, and turn inputs into traces. It is all that a
 * language has to provide. Calls go to the answer of the latest {@link #build}.
 */
public interface Session extends Runner, AutoCloseable {
    Build build(Task task);

    @Override
    void close();

    /** Why the program of the last build may fail through a limit of the grader's, and not by its own fault. */
    default Optional<String> handicap() {
        return Optional.empty();
    }
}
