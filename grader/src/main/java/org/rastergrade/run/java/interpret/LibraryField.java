package org.rastergrade.run.java.interpret;

import java.util.Objects;
import org.rastergrade.trace.Ending;

/** A field of an object of the JDK, such as the x of a {@code Point}. Reading it counts as a call. */
record LibraryField(java.lang.reflect.Field field) implements Invocable {
    @Override
    public Object invoke(Object receiver, Object[] arguments, Frame caller) {
        return get(receiver);
    }

    Object get(Object owner) {
        try {
            return Objects.requireNonNullElse(field.get(owner), Instance.NULL);
        } catch (IllegalAccessException e) {
            throw new Halt(Ending.Kind.NOT_RUN);
        }
    }

    void set(Object owner, Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException e) {
            throw new Halt(Ending.Kind.NOT_RUN);
        }
    }
}
