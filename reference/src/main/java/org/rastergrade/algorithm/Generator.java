package org.rastergrade.algorithm;

import java.util.Random;

/**
 * Makes inputs of one kind. Stored exercises name generators, so what one yields for a seed must never change.
 */
@FunctionalInterface
public interface Generator {
    /**
     * Makes a group's next input.
     *
     * @param index counts from 0, so that a group can take its sub-kinds in turn
     * @param size about how many pixels across the shape may be; at least 4
     */
    Input next(Random random, int index, int size);

    /** A number from {@code min} to {@code max}, both included, by a method whose results the JDK specifies. */
    static int between(Random random, int min, int max) {
        return min + random.nextInt(max - min + 1);
    }
}
