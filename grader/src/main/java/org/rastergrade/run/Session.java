package org.rastergrade.run;

import org.rastergrade.run.protocol.Build;

/**
 * One submission's turn in one language: find the answer, build it, and turn inputs into traces. It is all that a
 * language has to provide. Calls go to the answer of the latest {@link #build}.
 */
public interface Session extends Runner, AutoCloseable {
    Build build(Task task);

    @Override
    void close();
}
