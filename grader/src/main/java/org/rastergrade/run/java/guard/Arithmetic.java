package org.rastergrade.run.java.guard;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.rastergrade.run.protocol.Operation;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.run.protocol.Workings;
import org.rastergrade.trace.Trace;

/** What rewritten code calls as it computes, for the rules of an exercise. Like the {@link Meter}, it serves one call at a time. */
public final class Arithmetic {
    private static final Operation[] OPERATIONS = Operation.values();
    private static final Set<Operation> DONE = EnumSet.noneOf(Operation.class);
    private static final SumLog SUMS = new SumLog();

    private static int fractionSite;
    private static int fractionUseSite;
    private static int totalSite;
    private static int realUseSite;
    private static int rootSite;
    private static int standInSite;
    private static String standIn = "";

    private Arithmetic() {}

    static void reset() {
        rootSite = 0;
        DONE.clear();
        beginDrawing();
    }

    /** A constructor may size a window with floats, and ask stand-ins what it likes. */
    static void beginDrawing() {
        fractionSite = 0;
        fractionUseSite = 0;
        totalSite = 0;
        realUseSite = 0;
        standIn = "";
        DONE.retainAll(Set.of(Operation.ROOT, Operation.SINE_OR_COSINE));
        SUMS.clear();
    }

    static Workings workings(Trace trace, List<String> files) {
        String used = standIn.isEmpty()
                ? ""
                : standIn
                        + Site.decode(standInSite, files).map(at -> " at " + at).orElse("");
        int origin = fractionUseSite == 0 ? totalSite : fractionSite;
        int use = fractionUseSite == 0 && totalSite != 0 ? realUseSite : fractionUseSite;
        return new Workings(origin, use, rootSite, SUMS.closedFormulaOf(trace), Set.copyOf(DONE), used);
    }

    static void valueReported() {
        SUMS.valueReported();
    }

    public static void did(int operation) {
        DONE.add(OPERATIONS[operation]);
    }

    public static void standIn(String name, int at) {
        if (standIn.isEmpty()) {
            standIn = name;
            standInSite = at;
        }
    }

    public static void computed(double value, int at) {
        if (fractionSite == 0 && isFraction(value)) {
            fractionSite = at;
        }
    }

    public static void runningTotal(double value, int at) {
        totalSite = totalSite == 0 ? at : totalSite;
        if (isFraction(value)) {
            DONE.add(Operation.FRACTION_ADDED_UP);
        }
    }

    public static void madeWhole(double value, int at) {
        used(value, at);
        if (isFraction(value)) {
            DONE.add(Operation.FRACTION_MADE_WHOLE);
        }
    }

    private static void used(double value, int at) {
        realUseSite = realUseSite == 0 ? at : realUseSite;
        if (fractionUseSite == 0 && isFraction(value)) {
            fractionUseSite = at;
        }
    }

    /** Stands for the instruction that compares two reals, which gives {@code unordered} for a NaN. */
    public static int compare(double left, double right, int unordered, int at) {
        used(left, at);
        used(right, at);
        if (left == right) {
            return 0;
        }
        return left < right || (unordered < 0 && !(left > right)) ? -1 : 1;
    }

    public static int compare(float left, float right, int unordered, int at) {
        return compare((double) left, (double) right, unordered, at);
    }

    private static boolean isFraction(double value) {
        return Math.abs(value - Math.rint(value)) > 0;
    }

    public static void root(int at) {
        rootSite = rootSite == 0 ? at : rootSite;
    }

    /** A power is a root when its exponent is not whole. */
    public static void power(double exponent, int at) {
        if (isFraction(exponent)) {
            root(at);
            DONE.add(Operation.ROOT);
        } else {
            SUMS.product(at);
        }
    }

    public static int add(int left, int right) {
        SUMS.sum(left, right, left + right);
        return left + right;
    }

    public static long add(long left, long right) {
        SUMS.sum((double) left, (double) right, (double) (left + right));
        return left + right;
    }

    public static float add(float left, float right) {
        SUMS.sum(left, right, left + right);
        return left + right;
    }

    public static double add(double left, double right) {
        SUMS.sum(left, right, left + right);
        return left + right;
    }

    public static int multiply(int left, int right) {
        SUMS.product(left, right, Meter.site);
        return left * right;
    }

    public static long multiply(long left, long right) {
        SUMS.product((double) left, (double) right, Meter.site);
        return left * right;
    }

    public static float multiply(float left, float right) {
        SUMS.product(left, right, Meter.site);
        return left * right;
    }

    public static double multiply(double left, double right) {
        SUMS.product(left, right, Meter.site);
        return left * right;
    }
}
