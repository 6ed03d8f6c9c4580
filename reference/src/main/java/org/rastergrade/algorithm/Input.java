package org.rastergrade.algorithm;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastergrade.trace.Pixel;

/**
 * The arguments of one call, without the plotter. Each is a value of a {@link Field.Type}, in the order of the
 * interface's parameters.
 */
public final class Input {
    private final Object[] arguments;

    private Input(Object[] arguments) {
        this.arguments = arguments;
    }

    public static Input of(Object... arguments) {
        return new Input(arguments.clone());
    }

    public List<Object> arguments() {
        return Collections.unmodifiableList(Arrays.asList(arguments));
    }

    /** The same with another value for a field of one argument. */
    public Input with(Field field, Object value) {
        Object[] changed = arguments.clone();
        changed[field.position()] = value;
        return new Input(changed);
    }

    public int whole(Field field) {
        return (Integer) arguments[field.position()];
    }

    public Pixel point(Field field) {
        return new Pixel((Integer) arguments[field.position()], (Integer) arguments[field.position() + 1]);
    }

    public List<Pixel> points(Field field) {
        int[] xs = (int[]) arguments[field.position()];
        int[] ys = (int[]) arguments[field.position() + 1];
        return Pixel.zip(xs, ys);
    }

    public double real(Field field) {
        return (Double) arguments[field.position()];
    }

    public String text(Field field) {
        return (String) arguments[field.position()];
    }

    public List<String> texts(Field field) {
        return List.of((String[]) arguments[field.position()]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Input input && Arrays.deepEquals(arguments, input.arguments);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(arguments);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(arguments);
    }
}
