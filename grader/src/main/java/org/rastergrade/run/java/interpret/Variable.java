package org.rastergrade.run.java.interpret;

import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** A local variable, a parameter or a field. */
public final class Variable {
    public final String name;

    /** Its type as declared. Variables of one declaration share it. */
    public final Code type;

    /** The same for two variables that can stand for each other. */
    public final String typeName;

    final VariableElement element;

    /** The method whose frames hold it, or null for a field. */
    final @Nullable Routine routine;

    final int slot;
    final boolean isStatic;

    @Nullable
    Routine initialiser;

    Variable(VariableElement element, Code type, @Nullable Routine routine) {
        this.element = element;
        this.type = type;
        this.routine = routine;
        name = element.getSimpleName().toString();
        typeName = type.type.isNumber() ? "number" : element.asType().toString();
        slot = routine == null ? -1 : routine.slots++;
        isStatic = element.getModifiers().contains(Modifier.STATIC);
    }

    Primitive primitive() {
        return type.current().type;
    }
}
