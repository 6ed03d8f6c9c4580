package org.rastergrade.run.java.interpret;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** An object of one of the student's classes, or the holder of all static fields. */
final class Instance implements Comparable<Instance> {
    /** Stands for Java's null, so that a missing value can be told from it. */
    static final Object NULL = new Object() {
        @Override
        public String toString() {
            return "null";
        }
    };

    final @Nullable OwnClass type;

    /** Where it was made, for an inner class to reach outwards. */
    final @Nullable Frame origin;

    private final Run run;
    private final Map<Variable, Object> fields = new LinkedHashMap<>();

    /** A constructor that waits until a field needs it, since most only build a window. */
    @Nullable
    Runnable pendingSetUp;

    Instance(@Nullable OwnClass type, Run run, @Nullable Frame origin) {
        this.type = type;
        this.run = run;
        this.origin = origin;
    }

    boolean has(Element member) {
        return type != null && type.inherits(Translation.owner(member));
    }

    /** A field gets its initial value when it is first read, so one that the drawing ignores costs nothing. */
    Object get(Variable field) {
        Runnable setUp = pendingSetUp;
        if (setUp != null && field.initialiser == null && !fields.containsKey(field)) {
            pendingSetUp = null;
            setUp.run();
        }
        Object value = fields.get(field);
        if (value == null) {
            value = field.initialiser == null
                    ? field.primitive().zero
                    : field.primitive().assign(field.initialiser.call(this, new Object[0], run));
            fields.put(field, value);
        }
        return value;
    }

    void set(Variable field, Object value) {
        fields.put(field, value);
    }

    private Optional<Object> ask(String method, Object... arguments) {
        return Optional.ofNullable(type)
                .flatMap(own -> own.method(method, arguments.length))
                .map(routine -> routine.call(this, arguments, run));
    }

    private boolean isRecord() {
        return type != null && type.isRecord();
    }

    @Override
    public int compareTo(Instance other) {
        return (Integer) ask("compareTo", other).orElseThrow();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Instance instance)) {
            return false;
        }
        return (Boolean)
                ask("equals", other).orElseGet(() -> this == other || (isRecord() && fields.equals(instance.fields)));
    }

    // Never the identity's, which would make the order of a set differ from run to run.
    @Override
    public int hashCode() {
        return (Integer) ask("hashCode")
                .orElseGet(() -> isRecord() ? List.copyOf(fields.values()).hashCode() : 0);
    }

    @Override
    public String toString() {
        return ask("toString").orElse("an object").toString();
    }
}
