package org.rastergrade.family.curve;

import static org.rastergrade.algorithm.Generator.between;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;

/** The generators and probes of cubics. */
final class CubicInputs {
    /** Beyond this the coefficients of a curve that fits the size would vanish in the digits that are kept. */
    private static final int MAX_REACH = 400;

    private static final MathContext DIGITS = new MathContext(2);

    private CubicInputs() {}

    static Map<String, Generator> generators() {
        Map<String, Generator> all = new LinkedHashMap<>();
        all.put(
                "shallow",
                (random, index, size) ->
                        curve(random, size, slope(random, -9, 9), slope(random, -5, 5), slope(random, -9, 9)));
        all.put(
                "rising",
                (random, index, size) ->
                        curve(random, size, slope(random, 0, 8), slope(random, 8, 15), slope(random, 20, 40)));
        all.put(
                "falling",
                (random, index, size) ->
                        curve(random, size, slope(random, -40, -20), slope(random, -15, -8), slope(random, -8, 0)));
        all.put("parabola", (random, index, size) -> {
            double end = sign(index) * slope(random, 15, 40);
            return curve(random, size, -end, 0, end);
        });
        all.put(
                "wave",
                (random, index, size) -> curve(
                        random,
                        size,
                        sign(index) * slope(random, 20, 50),
                        -sign(index) * slope(random, 3, 18),
                        sign(index) * slope(random, 20, 50)));
        all.put("straight", (random, index, size) -> {
            double slope = new double[] {0, 1, -1, 0.5, -0.5, 2, -3, 2.5}[index % 8];
            return curve(random, size, slope, slope, slope);
        });
        all.put("point", (random, index, size) -> {
            int x = between(random, -9, 9);
            return Input.of(0.0, slope(random, -5, 5), slope(random, -30, 30), slope(random, -99, 99), x, x);
        });
        return all;
    }

    private static int sign(int index) {
        return index % 2 == 0 ? 1 : -1;
    }

    private static double slope(Random random, int minTenths, int maxTenths) {
        return between(random, minTenths, maxTenths) / 10.0;
    }

    /** A curve around x = 0 with about these slopes at its left end, at 0 and at its right end. */
    private static Input curve(Random random, int size, double left, double middle, double right) {
        int reach = Math.min(MAX_REACH, between(random, Math.max(2, size / 4), size / 2));
        double a = shortened((left + right - 2 * middle) / (6.0 * reach * reach));
        double b = shortened((right - left) / (4.0 * reach));
        return Input.of(a, b, middle, slope(random, -200, 200), -reach + between(random, 0, 1), reach);
    }

    private static double shortened(double coefficient) {
        return new BigDecimal(coefficient)
                .setScale(9, RoundingMode.HALF_EVEN)
                .round(DIGITS)
                .doubleValue();
    }

    static List<Input> probes() {
        return List.of(
                Input.of(0.0, 0.0, 1.0, 2.0, 3, 3),
                Input.of(0.0, 0.0, 0.0, 2.0, 0, 3),
                Input.of(0.0, 0.0, 0.7, 0.0, 0, 3),
                Input.of(0.0, 0.0, -0.7, 0.0, 0, 3),
                Input.of(0.0, 0.0, 1.0, 0.0, 1, 4),
                Input.of(0.0, 0.0, 2.3, 0.0, 0, 2),
                Input.of(0.0, 0.0, -2.3, 6.0, 0, 2),
                Input.of(0.0, 0.07, 0.0, 0.0, 0, 6),
                Input.of(0.0, 0.06, 0.1, 1.0, 2, 7),
                Input.of(0.0, -0.06, 0.0, -1.0, -7, 0),
                Input.of(0.004, 0.0, 0.1, 0.0, 0, 8),
                Input.of(0.0, 0.23, 0.0, 0.0, 0, 6),
                Input.of(0.0, -0.21, 0.0, 12.0, 0, 7),
                Input.of(0.03, 0.0, 0.0, 0.0, 0, 7),
                Input.of(0.0, 0.11, 0.3, 2.0, 1, 10),
                Input.of(0.0, 0.27, 0.0, -4.0, -5, 5),
                Input.of(0.01, 0.05, 0.2, -9.0, -3, 9),
                Input.of(-0.013, 0.04, 0.6, 3.0, -8, 10),
                Input.of(0.021, -0.03, -1.3, 1.0, -9, 10));
    }
}
