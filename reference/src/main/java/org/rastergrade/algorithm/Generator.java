package org.rastergrade.algorithm;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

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

    /** The first few inputs of each generator, always the same. */
    static List<Input> fromEach(Map<String, Generator> generators, int count, int size) {
        Random random = new Random(0xC0FFEE);
        Set<Input> inputs = new LinkedHashSet<>();
        for (Generator generator : generators.values()) {
            for (int index = 0; index < count; index++) {
                inputs.add(generator.next(random, index, size));
            }
        }
        return List.copyOf(inputs);
    }

    /** A number from {@code min} to {@code max}, both included, by a method whose results the JDK specifies. */
    static int between(Random random, int min, int max) {
        return min + random.nextInt(max - min + 1);
    }
}
