package org.rastergrade.run.java.guard;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.rastergrade.trace.Trace;

/**
 * The sums and products of one call. They show whether each decision value came from the one before, whichever
 * variables, arrays or parameters carried it.
 */
final class SumLog {
    private static final int MOST_SUMS = 2_048;
    private static final int LEAST_VALUES = 8;

    /** An update such as {@code p + 2 * x - 2 * y + 5} takes this many sums. */
    private static final int LONGEST_CHAIN = 3;

    /** Factors up to this are the signs and constants of any update. */
    private static final int SMALL_FACTOR = 4;

    /** A program may report a multiple of the variable that it keeps. */
    private static final double[] SCALES = {1, 0.5, -1, 2, 4};

    private final double[] log = new double[3 * MOST_SUMS];
    private int sums;
    private int products;
    private int productSite;
    private int formulaSite;

    void clear() {
        sums = 0;
        products = 0;
        productSite = 0;
    }

    void sum(double left, double right, double result) {
        if (sums < MOST_SUMS) {
            log[3 * sums] = left;
            log[3 * sums + 1] = right;
            log[3 * sums + 2] = result;
            sums++;
        }
    }

    void product(double left, double right, int site) {
        if (Math.min(Math.abs(left), Math.abs(right)) > SMALL_FACTOR) {
            product(site);
        }
    }

    void product(int site) {
        products++;
        productSite = site;
    }

    /** The last product before a value is reported is taken to be part of its formula. */
    void valueReported() {
        formulaSite = productSite;
    }

    /** The site of a product, if there is one for every other step and no sums lead from value to value; else 0. */
    int closedFormulaOf(Trace trace) {
        int values = trace.decisionCount();
        if (values < LEAST_VALUES || 2 * products < values || sums == MOST_SUMS) {
            return 0;
        }
        Map<Double, Set<Double>> results = new HashMap<>();
        for (int at = 0; at < 3 * sums; at += 3) {
            results.computeIfAbsent(log[at] + 0.0, operand -> new HashSet<>()).add(log[at + 2] + 0.0);
            results.computeIfAbsent(log[at + 1] + 0.0, operand -> new HashSet<>())
                    .add(log[at + 2] + 0.0);
        }
        for (double scale : SCALES) {
            int carried = 0;
            for (int step = 1; step < values; step++) {
                double from = scale * trace.decision(step - 1) + 0.0;
                carried += leads(from, scale * trace.decision(step) + 0.0, LONGEST_CHAIN, results) ? 1 : 0;
            }
            if (4 * carried >= 3 * (values - 1)) {
                return 0;
            }
        }
        return formulaSite;
    }

    private static boolean leads(double from, double to, int sumsLeft, Map<Double, Set<Double>> results) {
        Set<Double> next = results.getOrDefault(from, Set.of());
        return next.contains(to)
                || (sumsLeft > 1 && next.stream().anyMatch(each -> leads(each, to, sumsLeft - 1, results)));
    }
}
