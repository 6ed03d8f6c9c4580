package org.rastergrade.family.line;

import static org.rastergrade.algorithm.Generator.between;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;

/** Generated lines, and the probes. */
final class LineInputs {
    /** Major and minor lengths: odd and even, with ties and without, nearly level and nearly diagonal. */
    private static final int[][] PROBE_SLOPES = {{2, 1}, {3, 1}, {3, 2}, {4, 1}, {5, 2}, {5, 3}, {7, 2}, {7, 5}, {8, 3}
    };

    private LineInputs() {}

    static Map<String, Generator> generators() {
        Map<String, Generator> all = new LinkedHashMap<>();
        all.put("first-octant", (random, index, size) -> sloped(random, 0, size));
        all.put("steep", (random, index, size) -> sloped(random, 1, size));
        all.put("backward", (random, index, size) -> sloped(random, 2 + index % 6, size));
        all.put("octants", (random, index, size) -> sloped(random, index % 8, size));
        all.put("axes", (random, index, size) -> placed(random, 2 * (index % 4), between(random, 1, size), 0));
        all.put("diagonals", (random, index, size) -> {
            int length = between(random, 1, size);
            return placed(random, 2 * (index % 4), length, length);
        });
        all.put("ties", (random, index, size) -> {
            // With an even length and an odd rise, the line passes exactly between two pixels halfway along.
            int half = between(random, 1, size / 2);
            return placed(random, index % 8, 2 * half, 2 * between(random, 0, half - 1) + 1);
        });
        all.put(
                "point",
                (random, index, size) -> Segment.into(
                                0, between(random, -size, size), between(random, -size, size), 0, 0)
                        .input());
        all.put("negative", (random, index, size) -> {
            int major = between(random, 3, size);
            int minor = between(random, 1, major - 1);
            return Segment.into(index % 8, -between(random, 1, 2 * size), -between(random, 1, 2 * size), major, minor)
                    .input();
        });
        all.put("long", (random, index, size) -> {
            int major = between(random, size / 2, size);
            return placed(random, 3 * index % 8, major, between(random, 1, major - 1));
        });
        return all;
    }

    private static Input sloped(Random random, int octant, int size) {
        int major = between(random, 3, size);
        return placed(random, octant, major, between(random, 1, major - 1));
    }

    /** Keeps to positive coordinates, so that negative ones are tested by their own group alone. */
    private static Input placed(Random random, int octant, int major, int minor) {
        Segment vector = Segment.into(octant, 0, 0, major, minor);
        int x0 = Math.max(0, -vector.x1()) + between(random, 1, 30);
        int y0 = Math.max(0, -vector.y1()) + between(random, 1, 30);
        return Segment.into(octant, x0, y0, major, minor).input();
    }

    /** The same slopes in every octant, so that diagnosis can compare mirror images. */
    static List<Input> probes() {
        Set<Segment> lines = new LinkedHashSet<>();
        for (int octant = 0; octant < 8; octant++) {
            for (int major = 0; major <= 3; major++) {
                for (int minor = 0; minor <= major; minor++) {
                    lines.add(Segment.into(octant, 0, 0, major, minor));
                }
            }
        }
        for (int octant = 0; octant < 8; octant++) {
            for (int[] slope : PROBE_SLOPES) {
                lines.add(Segment.into(octant, 12, 9, slope[0], slope[1]));
            }
            for (int length : new int[] {0, 1, 4}) {
                lines.add(Segment.into(octant, 12, 9, length, 0));
                lines.add(Segment.into(octant, 12, 9, length, length));
            }
        }
        lines.add(Segment.into(0, -9, -12, 3, 2));
        lines.add(Segment.into(0, -9, -12, 7, 2));
        return lines.stream()
                .sorted(Comparator.comparingInt(Segment::major))
                .map(Segment::input)
                .toList();
    }
}
