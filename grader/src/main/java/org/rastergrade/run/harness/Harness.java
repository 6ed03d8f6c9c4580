package org.rastergrade.run.harness;

import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.DoubleStream;
import org.rastergrade.run.process.LostProcessException;
import org.rastergrade.run.process.Running;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.support.fault.GraderFaultException;
import org.rastergrade.trace.CharacterGrid;

/**
 * A process that has one answer called. The student's code runs only in its child processes, so its own end is never the
 * student's doing. It is sent each call only when it has answered the one before, so
 * what a public case prints can tell nothing of a hidden one.
 */
final class Harness implements AutoCloseable {
    private static final int START_SECONDS = 120;

    /** The processor time that a call may spend where steps are not counted, as in a library. */
    private static final int SPARE_SECONDS = 2;

    /** Far slower than any machine that grades. */
    private static final int STEPS_PER_SECOND = 4_000_000;

    /** A harness times its calls by the processor. One that is silent for this many times as long is given up. */
    private static final int SILENCE_FACTOR = 30;

    private final Running process;
    private final HarnessReply greeting;

    Harness(ProcessBuilder command) {
        try {
            process = Running.start(command);
        } catch (IOException e) {
            throw new GraderFaultException("a harness could not be started: " + e.getMessage(), e);
        }
        try {
            greeting = process.within(START_SECONDS, () -> HarnessReply.read(process.output(), 0));
        } catch (IOException e) {
            String complaint = process.complaint();
            process.close();
            throw new LostProcessException("a harness did not start: " + complaint, e);
        }
    }

    HarnessReply greeting() {
        return greeting;
    }

    HarnessReply call(Call call, Signature signature) {
        long seconds = SPARE_SECONDS + call.maxSteps() / STEPS_PER_SECOND;
        try {
            return process.within(SILENCE_FACTOR * seconds, () -> {
                process.input().write(encoded(call, seconds, signature));
                process.input().flush();
                return HarnessReply.read(process.output(), call.maxPlots());
            });
        } catch (IOException e) {
            throw new LostProcessException(
                    process.timedOut()
                            ? "a call gave no answer in " + SILENCE_FACTOR * seconds
                                    + " s; the machine is too busy, or the program waits for ever"
                            : "a harness ended in the middle of a call: " + process.complaint(),
                    e);
        }
    }

    /** Everything travels as doubles, which both harnesses read with ease. An array or a text follows its length. */
    private static byte[] encoded(Call call, long seconds, Signature signature) {
        DoubleStream.Builder numbers = DoubleStream.builder()
                .add((double) seconds)
                .add((double) call.maxSteps())
                .add(call.maxPlots())
                .add(call.maxDepth())
                .add((double) call.maxBytes());
        int inputs = signature.inputs().size();
        call.arguments().subList(0, inputs).forEach(argument -> add(argument, numbers));
        if (signature.hasGrid()) {
            add(CharacterGrid.colors(List.of((String[]) call.arguments().get(inputs))), numbers);
        }
        double[] all = numbers.build().toArray();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (all.length + 1)).order(ByteOrder.nativeOrder());
        bytes.asDoubleBuffer().put(all.length).put(all);
        return bytes.array();
    }

    private static void add(Object value, DoubleStream.Builder numbers) {
        if (value instanceof Number number) {
            numbers.add(number.doubleValue());
        } else if (value instanceof Boolean flag) {
            numbers.add(flag ? 1 : 0);
        } else if (value instanceof String text) {
            add(text.codePoints().toArray(), numbers);
        } else {
            numbers.add(Array.getLength(value));
            for (int i = 0; i < Array.getLength(value); i++) {
                add(Array.get(value, i), numbers);
            }
        }
    }

    @Override
    public void close() {
        process.close();
    }
}
