package org.rastergrade.run.java.edit;

import static org.rastergrade.run.java.edit.NewCode.asWritten;
import static org.rastergrade.run.java.edit.NewCode.binary;
import static org.rastergrade.run.java.edit.NewCode.call;
import static org.rastergrade.run.java.edit.NewCode.constant;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rastergrade.run.java.interpret.BuiltIn;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Form;
import org.rastergrade.run.java.interpret.Operator;
import org.rastergrade.run.java.interpret.Primitive;
import org.rastergrade.run.java.interpret.Variable;
import org.rastergrade.run.protocol.EditSummary.Kind;

/** Edits of constants, and a sign, factor or term that a value lacks. */
record ValueEdits(CodeMap map, Consumer<Edit> found) {
    private static final int LARGEST_SMALL_CONSTANT = 10;
    private static final double[] COMMON_REALS = {0, 0.25, 0.5, 1, 1.25, 2};

    void visit(Code code) {
        if (code.form == Form.CONSTANT) {
            visitConstant(code, code.detail());
        } else if (code.type.isNumber() && code.form != Form.TYPE && !CodeMap.isUpdate(code)) {
            visitNumber(code);
        }
    }

    private void add(int rank, Code code, String label, Code replacement) {
        // Another operand of == mostly switches a branch off, and it is the branch that is wrong.
        Code parent = map.parent(code);
        boolean switchesOff = rank > 1 && (parent.is(Operator.EQUAL_TO) || parent.is(Operator.NOT_EQUAL_TO));
        found.accept(Edit.of(Kind.TERM, switchesOff ? rank + 2 : rank, code, label, replacement));
    }

    private void visitConstant(Code code, Object value) {
        Map<Object, Integer> ranks = new LinkedHashMap<>();
        if (value instanceof Boolean truth) {
            ranks.put(!truth, 2);
        } else if (value instanceof Character) {
            "01#. ".chars().forEach(each -> ranks.put((char) each, 3));
        } else if (value instanceof Number number) {
            double old = number.doubleValue();
            for (double near : new double[] {old + 1, old - 1, -old, 2 * old, old / 2}) {
                ranks.putIfAbsent(like(code, near), 2);
            }
            if (code.type.isReal()) {
                Arrays.stream(COMMON_REALS).forEach(common -> ranks.putIfAbsent(like(code, common), 3));
            } else {
                IntStream.rangeClosed(0, LARGEST_SMALL_CONSTANT)
                        .forEach(small -> ranks.putIfAbsent(like(code, small), 3));
                ranks.put(0.5, 4);
            }
            if (map.parent(code).parts().stream().anyMatch(sibling -> sibling.type == Primitive.CHAR)) {
                ranks.put(Character.forDigit(number.intValue(), 10), 1);
            }
        }
        // Nobody writes a factor of 0 or 1. Another edit drops a factor or a term.
        if (map.parent(code).is(Operator.MULTIPLY)) {
            ranks.remove(like(code, 0));
            ranks.remove(like(code, 1));
        }
        ranks.remove(value);
        ranks.remove('\0');
        ranks.forEach((other, rank) -> add(rank, code, value + " to " + other, constant(other)));
    }

    private static Object like(Code constant, double value) {
        return switch (constant.type) {
            case DOUBLE -> (Object) (value + 0.0);
            case FLOAT -> (Object) (float) (value + 0.0);
            case LONG -> (Object) (long) value;
            default -> (Object) (int) value;
        };
    }

    private void visitNumber(Code code) {
        if (map.isTarget(code) || code.form == Form.BRACKETS) {
            return;
        }
        Code value = asWritten(code);
        boolean whole = isWholeValue(code);
        if (whole || code.form == Form.VARIABLE) {
            // The sign of an absolute value is no test, and would only switch a branch off.
            if (!CodeMap.calls(code, BuiltIn.ABS)
                    && !CodeMap.calls(map.parent(code), BuiltIn.ABS)
                    && !isComparedWithZero(code)) {
                add(whole ? 2 : 3, code, "abs", call(BuiltIn.ABS, value));
            }
            add(3, code, "plus one", binary(value, Operator.PLUS, constant(1)));
            add(3, code, "minus one", binary(value, Operator.MINUS, constant(1)));
            add(3, code, "doubled", binary(constant(2), Operator.MULTIPLY, value));
            add(4, code, "halved", binary(value, Operator.DIVIDE, constant(2)));
            add(4, code, "negated", NewCode.negation(value));
        }
        if (code.form == Form.VARIABLE) {
            add(4, code, "times four", binary(constant(4), Operator.MULTIPLY, value));
            add(4, code, "squared", binary(value, Operator.MULTIPLY, value));
        }
        if (code.type.isReal() ? whole : code.form == Form.VARIABLE) {
            add(4, code, "plus half", binary(value, Operator.PLUS, constant(0.5)));
            add(4, code, "minus half", binary(value, Operator.MINUS, constant(0.5)));
        }
        if (whole) {
            addMissingTerms(code);
        }
    }

    private boolean isComparedWithZero(Code code) {
        Code parent = map.parent(code);
        return parent.form == Form.BINARY
                && parent.operator().compares()
                && parent.parts().stream().anyMatch(CodeMap::isZero);
    }

    private void addMissingTerms(Code code) {
        for (Variable variable : code.scope) {
            if (variable.type.type.isNumber()) {
                String name = VariableEdits.withoutAxis(variable.name);
                for (Operator operator : List.of(Operator.PLUS, Operator.MINUS, Operator.MULTIPLY)) {
                    add(5, code, operator.symbol + name, binary(asWritten(code), operator, NewCode.variable(variable)));
                }
            }
        }
    }

    /** Whether it stands by itself, and not as one operand in a calculation. */
    private boolean isWholeValue(Code code) {
        Code parent = map.parent(code);
        return parent.form != Form.NEGATION && (parent.form != Form.BINARY || !parent.type.isNumber());
    }
}
