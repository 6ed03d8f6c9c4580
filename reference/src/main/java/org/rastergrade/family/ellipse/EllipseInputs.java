package org.rastergrade.family.ellipse;

import static org.rastergrade.algorithm.Generator.between;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;

/** The generators and probes of ellipses. */
final class EllipseInputs {
    /** Pairs of radii, smallest first. The last two overflow an int: in rx²ry², and in the region test itself. */
    private static final int[][] PROBES = {
        {0, 0},
        {0, 2},
        {2, 0},
        {1, 1},
        {2, 1},
        {1, 2},
        {2, 2},
        {3, 2},
        {2, 3},
        {1, 5},
        {4, 3},
        {3, 4},
        {8, 1},
        {5, 4},
        {3, 6},
        {5, 5},
        {9, 2},
        {7, 4},
        {5, 7},
        {8, 6},
        {6, 9},
        {9, 7},
        {7, 11},
        {10, 10},
        {13, 8},
        {9, 14},
        {15, 11},
        {12, 17},
        {19, 13},
        {21, 16},
        {17, 23},
        {400, 300},
        {1700, 400}
    };

    private EllipseInputs() {}

    static Map<String, Generator> generators() {
        Map<String, Generator> all = new LinkedHashMap<>();
        all.put("wide", (random, index, size) -> {
            int rx = between(random, 4, size);
            return placed(random, index, rx, between(random, 1 + rx / 3, rx - 1));
        });
        all.put("tall", (random, index, size) -> {
            int ry = between(random, 4, size);
            return placed(random, index, between(random, 1 + ry / 3, ry - 1), ry);
        });
        all.put("round", (random, index, size) -> {
            int radius = between(random, 2, size);
            return placed(random, index, radius, radius);
        });
        all.put(
                "negative",
                (random, index, size) -> Input.of(
                        -between(random, 1, 99),
                        between(random, -99, 99),
                        between(random, 2, size),
                        between(random, 2, size)));
        all.put("thin", (random, index, size) -> {
            int across = 1 + index / 2 % 3;
            int along = between(random, size / 2, size);
            return index % 2 == 0 ? placed(random, index, along, across) : placed(random, index, across, along);
        });
        all.put("tiny", (random, index, size) -> placed(random, index / 3, 1 + index % 3, 1 + index / 3 % 3));
        all.put("zero", (random, index, size) -> {
            int length = between(random, 2, size);
            return placed(random, index / 3, index % 3 == 1 ? length : 0, index % 3 == 2 ? length : 0);
        });
        all.put(
                "large",
                (random, index, size) -> placed(
                        random, index, between(random, 3 * size / 4, size), between(random, 3 * size / 4, size)));
        return all;
    }

    /** One in three lies around (0,0). */
    private static Input placed(Random random, int index, int rx, int ry) {
        return index % 3 == 0
                ? Input.of(0, 0, rx, ry)
                : Input.of(between(random, -20, 99), between(random, -20, 99), rx, ry);
    }

    static List<Input> probes() {
        List<Input> probes = new ArrayList<>();
        for (int[] radii : PROBES) {
            probes.add(Input.of(0, 0, radii[0], radii[1]));
            if (radii[0] == 5) {
                probes.add(Input.of(20, 13, radii[0], radii[1]));
                probes.add(Input.of(-7, -4, radii[0], radii[1]));
            }
        }
        return probes;
    }
}
