package org.rastergrade.run.java.interpret;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression or a statement. An edit gives it a substitute, which then runs and is written in its place. */
public final class Code {
    public final Form form;
    public final Primitive type;
    final Code[] parts;
    final @Nullable Object detail;

    /** Absent from code that the compiler or an edit has made up. */
    public @Nullable Span span;

    /** How made-up code is written, with {@code $0} for its first part. */
    public String template = "";

    /** The variables that could be named here. */
    public List<Variable> scope = List.of();

    public @Nullable Code substitute;

    public @Nullable Lookout lookout;

    /** The number of the last run that got here. */
    public int reachedIn;

    public Code(Form form, Primitive type, @Nullable Object detail, List<Code> parts) {
        this.form = form;
        this.type = type;
        this.detail = detail;
        this.parts = parts.toArray(new Code[0]);
    }

    public static Code of(Form form, Code... parts) {
        return new Code(form, Primitive.NONE, null, List.of(parts));
    }

    public Code written(String text) {
        template = text;
        return this;
    }

    public Code current() {
        return substitute == null ? this : substitute;
    }

    public List<Code> parts() {
        return Arrays.asList(parts);
    }

    public Code part(int index) {
        return parts[index];
    }

    public Object detail() {
        return requireNonNull(detail);
    }

    public Variable variable() {
        return (Variable) detail();
    }

    public Operator operator() {
        return (Operator) detail();
    }

    public boolean hasOperator() {
        return detail instanceof Operator;
    }

    /** Such as the x of a {@code java.awt.Point}. */
    public boolean isLibraryField() {
        return detail instanceof LibraryField;
    }

    public boolean is(Operator operator) {
        return form == Form.BINARY && operator.equals(detail);
    }

    public Code withoutBrackets() {
        return form == Form.BRACKETS ? parts[0].withoutBrackets() : this;
    }
}
