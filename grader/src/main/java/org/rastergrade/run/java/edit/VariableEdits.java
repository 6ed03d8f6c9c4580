package org.rastergrade.run.java.edit;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Form;
import org.rastergrade.run.java.interpret.Operator;
import org.rastergrade.run.java.interpret.Variable;
import org.rastergrade.run.protocol.EditSummary.Kind;

/** One variable written for another, and arguments in the wrong order. */
record VariableEdits(CodeMap map, Consumer<Edit> found) {
    /** Makes the labels of twins alike, since the twin of a slip in x is usually in y. */
    static String withoutAxis(String name) {
        return name.replace('y', 'x').replace('Y', 'X');
    }

    void visit(Code code) {
        if (code.isLibraryField() && code.type.isNumber() && !map.isTarget(code)) {
            replaceByVariable(code, "number", "a field");
        } else if (code.form == Form.VARIABLE) {
            visitVariable(code);
        } else if (code.form == Form.CONSTANT && code.type.isNumber()) {
            replaceByVariable(code, "number", code.detail().toString());
        } else if (code.form == Form.CALL || code.form == Form.LISTED_ARRAY) {
            swapArguments(code.parts()
                    .subList(code.form == Form.CALL ? 1 : 0, code.parts().size()));
        }
    }

    private void visitVariable(Code code) {
        Variable written = code.variable();
        if (code.parts().isEmpty()) {
            replaceByVariable(code, written.typeName, written.name);
        }
        if (code.type.isNumber() && !map.isTarget(code) && !isComparedWithConstant(code)) {
            for (int value = 0; value <= 1; value++) {
                found.accept(Edit.of(Kind.TERM, 5, code, "the constant " + value, NewCode.constant(value)));
            }
        }
    }

    private boolean isComparedWithConstant(Code code) {
        Code parent = map.parent(code);
        return parent.form == Form.BINARY
                && parent.operator().compares()
                && parent.parts().stream().anyMatch(side -> side.form == Form.CONSTANT);
    }

    private void replaceByVariable(Code code, String typeName, String written) {
        for (Variable other : code.scope) {
            if (other.typeName.equals(typeName) && !other.name.equals(written) && !wouldMeetItself(code, other)) {
                int rank = code.form == Form.VARIABLE && differByOneCharacter(written, other.name) ? 2 : 4;
                String label = withoutAxis(written) + " to " + withoutAxis(other.name);
                found.accept(Edit.of(Kind.TERM, rank, code, label, NewCode.variable(other)));
            }
        }
    }

    /** Nobody means {@code a < a} or {@code a - a}, though it may happen to switch a faulty branch off. */
    private boolean wouldMeetItself(Code code, Variable other) {
        Code parent = map.parent(code);
        boolean cancels = parent.form == Form.BINARY
                && (parent.operator().compares() || parent.is(Operator.MINUS) || parent.is(Operator.DIVIDE));
        if (!cancels
                && !(parent.form == Form.ASSIGNMENT && !(parent.hasOperator() && parent.operator() == Operator.PLUS))) {
            return false;
        }
        Code partner = parent.part(1 - parent.parts().indexOf(code));
        return partner.form == Form.VARIABLE
                && partner.parts().isEmpty()
                && partner.variable().equals(other);
    }

    /** Such as dx and dy, x0 and x1, or x and x0. */
    private static boolean differByOneCharacter(String one, String other) {
        if (one.length() != other.length()) {
            return Math.abs(one.length() - other.length()) == 1 && (one.contains(other) || other.contains(one));
        }
        return IntStream.range(0, one.length())
                        .filter(at -> one.charAt(at) != other.charAt(at))
                        .count()
                == 1;
    }

    private void swapArguments(List<Code> arguments) {
        for (int first = 0; first < arguments.size(); first++) {
            for (int second = first + 1; second < Math.min(arguments.size(), first + 3); second++) {
                Code one = arguments.get(first);
                Code other = arguments.get(second);
                if (one.type == other.type && one.type.isNumber()) {
                    List<Edit.Substitution> exchange = List.of(
                            new Edit.Substitution(one, NewCode.asWritten(other)),
                            new Edit.Substitution(other, NewCode.asWritten(one)));
                    found.accept(new Edit(Kind.TERM, 2, one, "arguments " + first + " and " + second, exchange));
                }
            }
        }
    }
}
