package org.rastergrade.run.java.interpret;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import org.rastergrade.trace.Recorder;

/** The calls that drawing code makes all the time, or that an edit brings in. They go by the types of their values. */
public enum BuiltIn implements Invocable {
    PLOT("Plotter.plot"),
    DECISION("Plotter.decision"),
    ABS("Math.abs"),
    MIN("Math.min"),
    MAX("Math.max"),
    ROUND("Math.round"),
    FLOOR("Math.floor"),
    CEIL("Math.ceil"),
    SIN("Math.sin"),
    COS("Math.cos"),
    SQRT("Math.sqrt"),
    TO_RADIANS("Math.toRadians"),
    FLOOR_DIV("Math.floorDiv"),
    FLOOR_MOD("Math.floorMod");

    public final String qualifiedName;

    BuiltIn(String qualifiedName) {
        this.qualifiedName = qualifiedName;
    }

    static Optional<BuiltIn> of(ExecutableElement method) {
        String name = Translation.owner(method).getSimpleName() + "." + method.getSimpleName();
        return Arrays.stream(values())
                .filter(each -> each.qualifiedName.equals(name))
                .findFirst();
    }

    @Override
    public Object invoke(Object receiver, Object[] arguments, Frame caller) {
        if (this == PLOT || this == DECISION) {
            return draw(receiver, arguments, caller);
        }
        Object first = arguments[0];
        if (this == ABS && first instanceof Integer whole) {
            return Math.abs(whole);
        }
        Object last = arguments[arguments.length - 1];
        Primitive type = Primitive.promoted(first).wider(Primitive.promoted(last));
        Number a = Primitive.number(first);
        Number b = Primitive.number(last);
        return switch (this) {
            case ABS ->
                type.cast(type.isReal() ? (Object) Math.abs(a.doubleValue()) : (Object) Math.abs(a.longValue()));
            case MIN -> type.cast((Boolean) Operator.LESS_THAN.apply(last, first) ? last : first);
            case MAX -> type.cast((Boolean) Operator.LESS_THAN.apply(first, last) ? last : first);
            case ROUND ->
                type == Primitive.DOUBLE ? (Object) Math.round(a.doubleValue()) : (Object) Math.round(a.floatValue());
            case FLOOR -> Math.floor(a.doubleValue());
            case CEIL -> Math.ceil(a.doubleValue());
            case SIN -> Math.sin(a.doubleValue());
            case COS -> Math.cos(a.doubleValue());
            case SQRT -> Math.sqrt(a.doubleValue());
            case TO_RADIANS -> Math.toRadians(a.doubleValue());
            case FLOOR_DIV -> type.cast(Math.floorDiv(a.longValue(), b.longValue()));
            default -> type.cast(Math.floorMod(a.longValue(), b.longValue()));
        };
    }

    private Object draw(Object receiver, Object[] arguments, Frame caller) {
        if (receiver instanceof Instance wrapper) {
            return requireNonNull(wrapper.type)
                    .method(this == PLOT ? "plot" : "decision", arguments.length)
                    .orElseThrow()
                    .call(wrapper, arguments, caller.run);
        }
        Recorder out = (Recorder) receiver;
        double last = Primitive.number(arguments[arguments.length - 1]).doubleValue();
        if (!out.hasRoom()) {
            caller.run.full = true;
        } else if (this == DECISION) {
            out.decision(last);
        } else {
            int x = (Integer) Primitive.INT.assign(arguments[0]);
            int y = (Integer) Primitive.INT.assign(arguments[1]);
            out.plot(x, y, arguments.length > 2 ? last : 1);
        }
        return Instance.NULL;
    }
}
