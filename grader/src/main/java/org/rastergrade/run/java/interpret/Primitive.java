package org.rastergrade.run.java.interpret;

import java.util.Locale;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;
import org.rastergrade.trace.Ending;

/** The primitive types, the numbers from the narrowest to the widest. */
public enum Primitive {
    /** Any reference type. */
    NONE(Instance.NULL),
    BOOLEAN(false),
    BYTE((byte) 0),
    SHORT((short) 0),
    CHAR('\0'),
    INT(0),
    LONG(0L),
    FLOAT(0f),
    DOUBLE(0d);

    @SuppressWarnings("ImmutableEnumChecker") // A boxed zero, or the mark for null.
    final Object zero;

    Primitive(Object zero) {
        this.zero = zero;
    }

    static Primitive of(@Nullable TypeMirror type) {
        return type != null && type.getKind().isPrimitive()
                ? valueOf(type.getKind().name())
                : NONE;
    }

    static Primitive ofClass(Class<?> type) {
        return type.isPrimitive() && type != void.class ? valueOf(type.getName().toUpperCase(Locale.ROOT)) : NONE;
    }

    /** The type in which arithmetic on a value is done. */
    static Primitive promoted(Object value) {
        if (value instanceof Double) {
            return DOUBLE;
        }
        if (value instanceof Long) {
            return LONG;
        }
        return value instanceof Float ? FLOAT : INT;
    }

    static Number number(Object value) {
        return value instanceof Character character ? Integer.valueOf(character) : (Number) value;
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isNumber() {
        return compareTo(BYTE) >= 0;
    }

    public boolean isReal() {
        return compareTo(FLOAT) >= 0;
    }

    public Primitive wider(Primitive other) {
        return compareTo(other) >= 0 ? this : other;
    }

    Object cast(Object value) {
        return this == NONE || value.getClass() == zero.getClass() || this == BOOLEAN ? value : converted(value);
    }

    private Object converted(Object value) {
        Number number = number(value);
        return switch (this) {
            case BYTE -> (Object) number.byteValue();
            case SHORT -> (Object) number.shortValue();
            case CHAR -> (Object) (char) number.intValue();
            case INT -> (Object) number.intValue();
            case LONG -> (Object) number.longValue();
            case FLOAT -> (Object) number.floatValue();
            default -> (Object) number.doubleValue();
        };
    }

    /** Converts as an assignment does. An edit that the compiler would refuse for losing precision stops here. */
    Object assign(Object value) {
        if (this == NONE || value.getClass() == zero.getClass()) {
            return value;
        }
        if (isNumber() && promoted(value).compareTo(wider(INT)) > 0) {
            throw new Halt(Ending.Kind.NOT_RUN);
        }
        return cast(value);
    }
}
