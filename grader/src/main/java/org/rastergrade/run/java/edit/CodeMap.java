package org.rastergrade.run.java.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.rastergrade.run.java.interpret.BuiltIn;
import org.rastergrade.run.java.interpret.Callee;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Form;
import org.rastergrade.run.java.interpret.Routine;
import org.rastergrade.run.java.interpret.Variable;

/** All the code that a drawing uses, and what lies inside what. */
final class CodeMap {
    /** In the order of the text, outside before inside. What is only printed is left out. */
    final List<Code> all = new ArrayList<>();

    private final Map<Code, Code> parents = new HashMap<>();
    private final Map<Code, Routine> routines = new HashMap<>();
    private final Map<Code, String> shapes = new HashMap<>();

    CodeMap(List<Routine> used) {
        used.forEach(routine -> add(routine.body, routine));
    }

    private void add(Code code, Routine routine) {
        all.add(code);
        routines.put(code, routine);
        for (Code part : code.parts()) {
            parents.put(part, code);
            if (!(code.form == Form.CALL && ((Callee) code.detail()).isInert())) {
                add(part, routine);
            }
        }
    }

    /** The body of a routine is its own parent. */
    Code parent(Code code) {
        return parents.getOrDefault(code, code);
    }

    Routine routine(Code code) {
        return requireNonNull(routines.get(code));
    }

    /** The nearest code around this, or this itself, that passes the test. */
    Optional<Code> around(Code code, Predicate<Code> test) {
        for (Code at = code; at != null; at = parents.get(at)) {
            if (test.test(at)) {
                return Optional.of(at);
            }
        }
        return Optional.empty();
    }

    static boolean isLoop(Code code) {
        return code.form == Form.LOOP || code.form == Form.LOOP_TESTED_LAST || code.form == Form.FOR_EACH;
    }

    /** The statement that it belongs to. The start, the test and the step of a loop all belong to the loop. */
    Code statement(Code code) {
        Code statement = around(code, each -> each.form.isStatement()).orElse(code);
        return isInLoopHeader(statement) ? parent(parent(statement)) : statement;
    }

    boolean isInLoopHeader(Code statement) {
        Code block = parent(statement);
        return block.form == Form.BLOCK && block.span == null && isLoop(parent(block));
    }

    boolean isTarget(Code code) {
        Code parent = parent(code);
        return isUpdate(parent) && parent.part(0).equals(code);
    }

    static boolean isUpdate(Code code) {
        return code.form == Form.ASSIGNMENT || code.form == Form.PREFIX_STEP || code.form == Form.POSTFIX_STEP;
    }

    /** The variable that a declaration or an update gives a value to. */
    static Optional<Variable> assigned(Code code) {
        Code target = isUpdate(code) ? code.part(0) : code;
        boolean assigns = isUpdate(code) ? target.form == Form.VARIABLE : code.form == Form.DECLARATION;
        return assigns ? Optional.of(target.variable()) : Optional.empty();
    }

    static Set<Variable> variablesIn(Code code) {
        Set<Variable> found = new LinkedHashSet<>();
        if (code.form == Form.VARIABLE) {
            found.add(code.variable());
        }
        code.parts().forEach(part -> found.addAll(variablesIn(part)));
        return found;
    }

    static boolean contains(Code code, Predicate<Code> test) {
        return test.test(code) || code.parts().stream().anyMatch(part -> contains(part, test));
    }

    static boolean isZero(Code code) {
        return code.form == Form.CONSTANT && code.detail() instanceof Number number && number.doubleValue() == 0;
    }

    static boolean calls(Code code, BuiltIn function) {
        return code.form == Form.CALL && function.equals(code.detail());
    }

    /** The same for two expressions that differ only in their names. A statement that holds others has only its form. */
    String shape(Code code) {
        String shape = shapes.get(code);
        if (shape == null) {
            StringJoiner parts = new StringJoiner(",", code.form + "(", ")");
            parts.add(
                    code.form == Form.CONSTANT || code.hasOperator()
                            ? code.detail().toString()
                            : "");
            if (code.form.compareTo(Form.IF) < 0 && code.form != Form.BLOCK) {
                code.parts().forEach(part -> parts.add(shape(part)));
            }
            shape = parts.toString();
            shapes.put(code, shape);
        }
        return shape;
    }
}
