package org.rastergrade.algorithm;

import org.jspecify.annotations.Nullable;

/**
 * One key of a case's {@code input}.
 *
 * @param min the least value of each number in it
 * @param max the greatest
 * @param fallback the argument to use when the key is left out, or null when it is required
 * @param position where its first argument stands among the method's parameters
 */
public record Field(
        String name, Type type, int min, int max, @Nullable Object fallback, int position) {
    public static final int MAX_COORDINATE = 1_000_000;

    /** How a value is written in a file, and which arguments it becomes. */
    public enum Type {
        /** [x, y], passed as two ints. */
        POINT,
        /** [[x, y], ...], passed as an int[] of x and an int[] of y. */
        POINTS,
        WHOLE,
        REAL,
        TEXT,
        /** A list of strings, passed as a String[]. */
        TEXTS,
        /** True or false. */
        FLAG,
        WHOLES,
        REALS,
        /** A list of lists of whole numbers, passed as an int[][]. */
        ROWS;

        public int argumentCount() {
            return this == POINT || this == POINTS ? 2 : 1;
        }
    }

    public static Field of(String name, Type type) {
        return new Field(name, type, -MAX_COORDINATE, MAX_COORDINATE, null, 0);
    }

    public static Field point(String name) {
        return of(name, Type.POINT);
    }

    public static Field whole(String name, int min, int max) {
        return new Field(name, Type.WHOLE, min, max, null, 0);
    }

    /** Makes a field of one argument optional. */
    public Field orElse(Object argument) {
        return new Field(name, type, min, max, argument, position);
    }

    /** Places this field's arguments behind those of another. Every field but the first needs it. */
    public Field after(Field previous) {
        return new Field(name, type, min, max, fallback, previous.position + previous.type.argumentCount());
    }
}
