package org.rastergrade.run.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.Consumer;

/** Builds one message, and sends it behind its length. */
final class FrameWriter {
    /** For no more numbers than this, a view of the buffer costs more than it saves. */
    static final int FEW = 4;

    private ByteBuffer buffer = allocate(1 << 14).putInt(0);

    /** Both ends run on one machine. */
    private static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
        }
        return buffer;
    }

    FrameWriter whole(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    FrameWriter wholes(int[] values) {
        return values.length > FEW ? wholes(IntBuffer.wrap(values)) : oneByOne(values);
    }

    private FrameWriter oneByOne(int[] values) {
        whole(values.length);
        for (int value : values) {
            whole(value);
        }
        return this;
    }

    @SuppressWarnings("EnumOrdinal") // Both ends run the same jar.
    FrameWriter choice(Enum<?> value) {
        return whole(value.ordinal());
    }

    FrameWriter big(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    FrameWriter text(String value) {
        if (value.isEmpty()) {
            return whole(0);
        }
        byte[] bytes = value.getBytes(UTF_8);
        whole(bytes.length).room(bytes.length).put(bytes);
        return this;
    }

    FrameWriter wholes(IntBuffer values) {
        int bytes = Integer.BYTES * values.remaining();
        whole(values.remaining()).room(bytes).asIntBuffer().put(values.duplicate());
        buffer.position(buffer.position() + bytes);
        return this;
    }

    FrameWriter files(List<SourceFile> files) {
        return list(files, file -> text(file.path()).text(file.text()));
    }

    FrameWriter reals(double[] values) {
        if (values.length == 0) {
            return whole(0);
        }
        int bytes = Double.BYTES * values.length;
        whole(values.length).room(bytes).asDoubleBuffer().put(values);
        buffer.position(buffer.position() + bytes);
        return this;
    }

    <T> FrameWriter list(List<T> items, Consumer<T> write) {
        whole(items.size());
        items.forEach(write);
        return this;
    }

    void send(OutputStream out) throws IOException {
        buffer.order(ByteOrder.BIG_ENDIAN).putInt(0, buffer.position() - Integer.BYTES);
        out.write(buffer.array(), buffer.arrayOffset(), buffer.position());
        out.flush();
    }
}
