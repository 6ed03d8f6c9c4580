package org.rastergrade.run.java.guard;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.trace.Ending;

/**
 * What rewritten code calls as it runs. The state is static so that a step costs one small call; {@link Program} lets
 * one call run at a time. Once a call is stopped, every later step and every handler throws again.
 */
public final class Meter {
    /** Raising and catching an exception takes about as long as this many steps. */
    private static final int HANDLER_COST = 500;

    /** How many characters the JDK copies in about the time of one step. */
    private static final int CHARACTERS_PER_STEP = 64;

    static long stepsLeft;
    /** The part of the used steps that stands for other work, such as the JDK's, rather than for the student's instructions. */
    static long surcharges;

    static int site;

    static boolean tainted;
    static Ending.@Nullable Kind stoppedBy;
    static String refusedCall = "";
    static int stopSite;

    private static int depth;
    private static int maxDepth;
    private static long bytesLeft;
    private static long maxBytes;
    private static double elements = 1;

    /** Unwinds a call that is being stopped. It carries no stack trace, which would cost more than the call did. */
    static final class Stop extends Error {
        private static final long serialVersionUID = 1;

        Stop() {
            super(null, null, false, false);
        }
    }

    private Meter() {}

    static void reset(Call call) {
        stepsLeft = call.maxSteps();
        maxDepth = call.maxDepth();
        maxBytes = call.maxBytes();
        bytesLeft = maxBytes;
        surcharges = 0;
        depth = 0;
        site = 0;
        Arithmetic.reset();
        stopSite = 0;

        stoppedBy = null;
        refusedCall = "";
    }

    static long bytesAllocated() {
        return maxBytes - bytesLeft;
    }

    static Stop stop(Ending.Kind kind) {
        if (stoppedBy == null) {
            stoppedBy = kind;
            stopSite = site;
        }
        stepsLeft = -1;
        return new Stop();
    }

    public static void step(int cost, int at) {
        site = at;
        stepsLeft -= cost;
        if (stepsLeft < 0) {
            throw stop(Ending.Kind.STEP_LIMIT);
        }
    }

    public static void surcharge(int cost, int at) {
        surcharges += cost;
        step(cost, at);
    }

    public static void at(int at) {
        site = at;
    }

    /** Returns the depth of the new frame, which the frame keeps so that a handler can restore it. */
    public static int enter() {
        if (++depth > maxDepth) {
            throw stop(Ending.Kind.DEPTH_LIMIT);
        }
        return depth;
    }

    public static void leave(int frameDepth) {
        depth = frameDepth - 1;
    }

    /** Runs before every catch and finally block, outside all of the method's handlers. */
    public static void caught(Throwable thrown, int frameDepth) {
        depth = frameDepth;
        noteExhaustion(thrown);
        surcharge(HANDLER_COST, site);
    }

    /** Where the JVM runs out depends on the machine, so a program may not carry on from there. */
    static void noteExhaustion(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError || thrown instanceof StackOverflowError) {
            tainted = true;
            throw stop(thrown instanceof OutOfMemoryError ? Ending.Kind.MEMORY_LIMIT : Ending.Kind.DEPTH_LIMIT);
        }
    }

    public static void refuse(String call) {
        if (stoppedBy == null) {
            refusedCall = call;
        }
        throw stop(Ending.Kind.REFUSED);
    }

    /** Takes the dimensions of a new array one by one, before {@link #allocate}. */
    public static void dimension(int length) {
        elements *= Math.max(length, 1);
    }

    public static void allocate(int bytesEach) {
        double bytes = elements * bytesEach;
        elements = 1;
        if (bytes > (double) bytesLeft) {
            throw stop(Ending.Kind.MEMORY_LIMIT);
        }
        bytesLeft -= (long) bytes;
    }

    /** Charges for a text or an array that the JDK has made, so that doubling one for ever ends by count. */
    public static void received(@Nullable Object value) {
        if (value instanceof String || value instanceof StringBuilder || value instanceof StringBuffer) {
            int length = ((CharSequence) value).length();
            if (length > maxBytes / Long.BYTES) {
                throw stop(Ending.Kind.MEMORY_LIMIT);
            }
            // A string is a fresh copy each time. A builder is charged for what it holds only by the limit above.
            surcharge(value instanceof String ? length / CHARACTERS_PER_STEP : 0, site);
        } else if (value != null && value.getClass().isArray()) {
            dimension(Array.getLength(value));
            allocate(Integer.BYTES);
        }
    }
}
