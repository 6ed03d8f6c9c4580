package org.rastergrade.run.java.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Stand-ins for the parts of the JDK that would reach the console, or differ from run to run. */
public final class Substitutes {
    static final int MAX_PRINTED_BYTES = 8_192;

    private static final ByteArrayOutputStream PRINTED = new ByteArrayOutputStream();
    private static final Random RANDOM = new Random();
    private static final PrintStream OUT = new PrintStream(new Capped(), false, UTF_8) {
        @Override
        public void close() {
            // The next call needs it.
        }
    };

    private static long clock;

    private static final class Capped extends OutputStream {
        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            Meter.surcharge(length, Meter.site);
            PRINTED.write(bytes, offset, Math.min(length, MAX_PRINTED_BYTES - PRINTED.size()));
        }
    }

    private Substitutes() {}

    static void reset() {
        PRINTED.reset();
        RANDOM.setSeed(0);
        clock = 0;
    }

    static String printed() {
        return PRINTED.size() == 0
                ? ""
                : PRINTED.toString(UTF_8) + (PRINTED.size() == MAX_PRINTED_BYTES ? "\n[the rest was cut]" : "");
    }

    public static PrintStream out() {
        return OUT;
    }

    public static InputStream in() {
        return new InputStream() {
            @Override
            public int read() {
                Meter.refuse("reading from System.in");
                return -1;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                return read();
            }
        };
    }

    public static void printStackTrace(Throwable thrown) {
        OUT.println(thrown);
    }

    /** What a stand-in returns: another stand-in, or something empty that the code can go on with. */
    public static @Nullable Object blank(Class<?> type) throws ReflectiveOperationException {
        if (type.isArray()) {
            return Array.newInstance(type.getComponentType(), 0);
        }
        if (StandIns.isStandIn(type)) {
            return type.getConstructor().newInstance();
        }
        return switch (type.getName()) {
            case "java.lang.String" -> "";
            case "java.awt.Point",
                    "java.awt.Dimension",
                    "java.awt.Rectangle",
                    "java.awt.geom.AffineTransform",
                    "java.util.Properties" -> type.getConstructor().newInstance();
            case "java.awt.Color" -> type.getConstructor(int.class).newInstance(0);
            case "java.util.Optional" -> Optional.empty();
            case "java.util.List", "java.util.Collection" -> new ArrayList<>();
            case "java.util.Set" -> new HashSet<>();
            case "java.util.Map" -> new HashMap<>();
            default -> null;
        };
    }

    /** No property is set, so each has the value that the caller falls back on. */
    public static String getProperty(String key, String fallback) {
        return fallback;
    }

    public static Integer getInteger(String key, int fallback) {
        return fallback;
    }

    public static Long getLong(String key, long fallback) {
        return fallback;
    }

    public static double random() {
        return RANDOM.nextDouble();
    }

    public static long seed() {
        return RANDOM.nextLong();
    }

    public static void shuffle(List<?> list) {
        Collections.shuffle(list, RANDOM);
    }

    public static long nanoTime() {
        return ++clock * 1_000_000;
    }

    public static long currentTimeMillis() {
        return ++clock;
    }
}
