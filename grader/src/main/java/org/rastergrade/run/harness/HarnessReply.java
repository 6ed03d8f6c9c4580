package org.rastergrade.run.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.rastergrade.trace.Ending;

/**
 * What a harness says of one call, or of its start. The student's code shares its process, so none of it is believed
 * beyond being a drawing.
 *
 * @param places where the call ended, innermost first, in the language's own numbers
 * @param fractionPlace where a fraction first decided something, or 0
 * @param strokes as {@link Screen} reads them
 */
public record HarnessReply(
        int code,
        long spent,
        long fractionPlace,
        List<Long> places,
        DoubleBuffer strokes,
        String detail,
        String standIn,
        String printed) {
    /** At a start: a library that the program computes with is not installed. */
    public static final int MISSING_LIBRARY = 7;

    private static final List<Ending.Kind> ENDINGS = List.of(
            Ending.Kind.RETURNED,
            Ending.Kind.THREW,
            Ending.Kind.STEP_LIMIT,
            Ending.Kind.PLOT_LIMIT,
            Ending.Kind.DEPTH_LIMIT,
            Ending.Kind.MEMORY_LIMIT,
            Ending.Kind.STALLED);
    private static final int HEAD_SIZE = 8;
    private static final int MOST_PLACES = 8;
    private static final int MOST_TEXT_BYTES = 1 << 16;

    static HarnessReply read(InputStream in, int maxPlots) throws IOException {
        DoubleBuffer head = numbers(in, HEAD_SIZE);
        int code = count(head.get(), MISSING_LIBRARY);
        long spent = (long) head.get();
        long fractionPlace = (long) head.get();
        DoubleBuffer places = numbers(in, count(head.get(), MOST_PLACES));
        DoubleBuffer strokes = numbers(in, Screen.STROKE_SIZE * count(head.get(), Screen.mostStrokes(maxPlots)));
        return new HarnessReply(
                code,
                spent,
                fractionPlace,
                IntStream.range(0, places.limit())
                        .mapToObj(index -> (long) places.get(index))
                        .toList(),
                strokes,
                text(in, head.get()),
                text(in, head.get()),
                text(in, head.get()));
    }

    private static int count(double number, int most) throws IOException {
        if (number >= 0 && number <= most) {
            return (int) number;
        }
        throw new IOException("a reply was garbled");
    }

    private static DoubleBuffer numbers(InputStream in, int count) throws IOException {
        return ByteBuffer.wrap(bytes(in, Double.BYTES * count))
                .order(ByteOrder.nativeOrder())
                .asDoubleBuffer();
    }

    private static String text(InputStream in, double length) throws IOException {
        return new String(bytes(in, count(length, MOST_TEXT_BYTES)), UTF_8);
    }

    private static byte[] bytes(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException("a reply ended early");
        }
        return bytes;
    }

    public Ending.Kind kind() {
        return code < ENDINGS.size() ? ENDINGS.get(code) : Ending.Kind.THREW;
    }
}
