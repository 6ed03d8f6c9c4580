package org.rastergrade.run.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Takes one message apart. No length is believed beyond the bytes that really came. */
final class FrameReader {
    private final ByteBuffer buffer;

    private FrameReader(ByteBuffer buffer) {
        this.buffer = buffer;
    }

    /** Reads one message. Whatever is wrong with it comes out as an IOException. */
    static <T> T receive(InputStream in, Function<FrameReader, T> parse) throws IOException {
        int length = new DataInputStream(in).readInt();
        byte[] bytes = in.readNBytes(Math.max(length, 0));
        if (bytes.length != length) {
            throw new EOFException("a message ended early");
        }
        try {
            return parse.apply(new FrameReader(ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder())));
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            throw new IOException("a message was garbled", e);
        }
    }

    static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("inconsistent message");
        }
    }

    int whole() {
        return buffer.getInt();
    }

    long big() {
        return buffer.getLong();
    }

    private int count(int bytesEach) {
        int count = whole();
        require(count >= 0 && count <= buffer.remaining() / bytesEach);
        return count;
    }

    String text() {
        byte[] bytes = new byte[count(1)];
        buffer.get(bytes);
        return bytes.length == 0 ? "" : new String(bytes, UTF_8);
    }

    int[] wholes() {
        int[] values = new int[count(Integer.BYTES)];
        if (values.length > FrameWriter.FEW) {
            buffer.asIntBuffer().get(values);
            buffer.position(buffer.position() + Integer.BYTES * values.length);
            return values;
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = whole();
        }
        return values;
    }

    List<SourceFile> files() {
        return list(() -> new SourceFile(text(), text()));
    }

    double[] reals() {
        double[] values = new double[count(Double.BYTES)];
        if (values.length > 0) {
            buffer.asDoubleBuffer().get(values);
            buffer.position(buffer.position() + Double.BYTES * values.length);
        }
        return values;
    }

    <T> T oneOf(T[] choices) {
        int index = whole();
        require(index >= 0 && index < choices.length);
        return choices[index];
    }

    <T> List<T> list(Supplier<T> read) {
        int count = count(Integer.BYTES);
        List<T> items = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            items.add(read.get());
        }
        return items;
    }
}
