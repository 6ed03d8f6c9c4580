package org.rastergrade.run.java.edit;

import static org.rastergrade.run.java.edit.NewCode.asWritten;
import static org.rastergrade.run.java.edit.NewCode.binary;
import static org.rastergrade.run.java.interpret.Operator.CONDITIONAL_AND;
import static org.rastergrade.run.java.interpret.Operator.CONDITIONAL_OR;
import static org.rastergrade.run.java.interpret.Operator.DIVIDE;
import static org.rastergrade.run.java.interpret.Operator.EQUAL_TO;
import static org.rastergrade.run.java.interpret.Operator.GREATER_THAN;
import static org.rastergrade.run.java.interpret.Operator.GREATER_THAN_EQUAL;
import static org.rastergrade.run.java.interpret.Operator.LEFT_SHIFT;
import static org.rastergrade.run.java.interpret.Operator.LESS_THAN;
import static org.rastergrade.run.java.interpret.Operator.LESS_THAN_EQUAL;
import static org.rastergrade.run.java.interpret.Operator.MINUS;
import static org.rastergrade.run.java.interpret.Operator.MULTIPLY;
import static org.rastergrade.run.java.interpret.Operator.NOT_EQUAL_TO;
import static org.rastergrade.run.java.interpret.Operator.PLUS;
import static org.rastergrade.run.java.interpret.Operator.REMAINDER;
import static org.rastergrade.run.java.interpret.Operator.RIGHT_SHIFT;
import static org.rastergrade.run.java.interpret.Operator.XOR;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Form;
import org.rastergrade.run.java.interpret.Operator;
import org.rastergrade.run.java.interpret.Primitive;
import org.rastergrade.run.java.interpret.Variable;
import org.rastergrade.run.protocol.EditSummary.Kind;

/** Edits of operators, of their operands' order, and of brackets. */
record OperatorEdits(CodeMap map, Consumer<Edit> found) {
    private static final Map<Operator, Operator> OTHER_BOUNDARY =
            bothWays(Map.of(LESS_THAN, LESS_THAN_EQUAL, GREATER_THAN, GREATER_THAN_EQUAL));
    private static final Map<Operator, Operator> OPPOSITE = bothWays(Map.of(
            PLUS,
            MINUS,
            CONDITIONAL_AND,
            CONDITIONAL_OR,
            EQUAL_TO,
            NOT_EQUAL_TO,
            LEFT_SHIFT,
            RIGHT_SHIFT,
            MULTIPLY,
            DIVIDE));

    private static Map<Operator, Operator> bothWays(Map<Operator, Operator> pairs) {
        Map<Operator, Operator> both = new EnumMap<>(pairs);
        pairs.forEach((one, other) -> both.put(other, one));
        return both;
    }

    void visit(Code code) {
        switch (code.form) {
            case BINARY -> visitBinary(code);
            case ASSIGNMENT -> visitAssignment(code);
            case PREFIX_STEP, POSTFIX_STEP -> visitStep(code);
            case NEGATION, NOT ->
                add(code.form == Form.NOT ? Kind.INVERSION : Kind.TERM, 2, code, "unsigned", code.part(0));
            case VARIABLE, CALL -> {
                if (code.type == Primitive.BOOLEAN) {
                    add(Kind.INVERSION, 3, code, "not", NewCode.not(asWritten(code)));
                }
            }
            default -> {}
        }
    }

    private void add(Kind kind, int rank, Code code, String label, Code replacement) {
        found.accept(Edit.of(
                kind, rank, code, label, replacement.span == null ? replacement : Code.of(Form.BRACKETS, replacement)));
    }

    private void change(Kind kind, int rank, Code code, Operator operator) {
        add(
                kind,
                rank,
                code,
                code.operator().symbol + " to " + operator.symbol,
                binary(code.part(0), operator, code.part(1)));
    }

    private void visitBinary(Code code) {
        Operator operator = code.operator();
        if (operator.compares() && code.part(0).type.isNumber()) {
            visitComparison(code);
            return;
        }
        if (code.type == Primitive.NONE) {
            return;
        }
        if (OPPOSITE.containsKey(operator)) {
            change(Kind.TERM, operator.precedence == PLUS.precedence ? 1 : 2, code, OPPOSITE.get(operator));
        }
        if (code.part(0).type.isNumber() == code.type.isNumber()) {
            add(Kind.TERM, 4, code, "left of " + operator.symbol, code.part(0));
            add(Kind.TERM, 4, code, "right of " + operator.symbol, code.part(1));
        }
        if (code.type.isNumber()) {
            visitArithmetic(code);
        }
    }

    private void visitComparison(Code code) {
        Operator written = code.operator();
        for (Operator operator : Operator.values()) {
            if (operator.equals(OTHER_BOUNDARY.get(written))) {
                change(Kind.BOUNDARY, 1, code, operator);
            } else if (operator.compares() && operator != written) {
                boolean reverses = operator.precedence == written.precedence;
                // In an if, these would only switch a branch off, or all others.
                boolean bypasses = written == EQUAL_TO
                        ? operator == LESS_THAN || operator == GREATER_THAN
                        : operator == NOT_EQUAL_TO;
                if (reverses || !bypasses || CodeMap.isLoop(map.statement(code))) {
                    change(reverses ? Kind.INVERSION : Kind.TERM, reverses ? 2 : 3, code, operator);
                }
            }
        }
    }

    private void visitArithmetic(Code code) {
        Operator operator = code.operator();
        if (operator == MINUS || operator == DIVIDE) {
            add(Kind.TERM, 2, code, "turned " + operator.symbol, binary(code.part(1), operator, code.part(0)));
        }
        switch (operator) {
            case PLUS, XOR -> change(Kind.TERM, 3, code, MULTIPLY);
            case MULTIPLY -> change(Kind.TERM, 3, code, PLUS);
            case DIVIDE -> change(Kind.TERM, 4, code, REMAINDER);
            case REMAINDER -> change(Kind.TERM, 4, code, DIVIDE);
            default -> {}
        }
        if (operator == XOR) {
            add(Kind.TERM, 1, code, "power", binary(code.part(0), MULTIPLY, code.part(0)));
        }
        rebracket(code);
    }

    /** Between (a * b) + c and a * (b + c), either way round. */
    private void rebracket(Code code) {
        Code left = code.part(0).withoutBrackets();
        Code right = code.part(1).withoutBrackets();
        if (left.form == Form.BINARY && !(left.is(MULTIPLY) && code.is(MULTIPLY))) {
            Code inner = binary(left.part(1), code.operator(), code.part(1));
            add(Kind.TERM, 2, code, "brackets to the right", binary(left.part(0), left.operator(), inner));
        }
        if (right.form == Form.BINARY) {
            Code inner = binary(code.part(0), code.operator(), right.part(0));
            add(Kind.TERM, 2, code, "brackets to the left", binary(inner, right.operator(), right.part(1)));
        }
    }

    private void visitAssignment(Code code) {
        if (!code.type.isNumber()) {
            return;
        }
        for (Operator operator : new @Nullable Operator[] {PLUS, MINUS, null}) {
            if (code.hasOperator() ? code.operator() != operator : operator != null) {
                int rank = code.hasOperator() && operator != null ? 1 : operator == MINUS ? 4 : 2;
                add(Kind.TERM, rank, code, operator + "=", NewCode.assignment(code.part(0), operator, code.part(1)));
            }
        }
        if (!code.hasOperator() && code.part(1).form == Form.CONSTANT) {
            for (Variable variable : code.scope) {
                if (variable.type.type.isNumber()) {
                    add(
                            Kind.TERM,
                            5,
                            code,
                            "less " + VariableEdits.withoutAxis(variable.name),
                            NewCode.assignment(code.part(0), MINUS, NewCode.variable(variable)));
                }
            }
        }
    }

    private void visitStep(Code code) {
        Code target = code.part(0);
        add(Kind.TERM, 2, code, "other way", NewCode.step(code.form, target, code.operator() == PLUS ? MINUS : PLUS));
        Form otherForm = code.form == Form.PREFIX_STEP ? Form.POSTFIX_STEP : Form.PREFIX_STEP;
        add(Kind.MOVE, 4, code, "other side", NewCode.step(otherForm, target, code.operator()));
        for (Variable variable : code.scope) {
            if (variable.type.type.isNumber()) {
                Code stepped = NewCode.assignment(target, PLUS, NewCode.variable(variable));
                add(Kind.TERM, 4, code, "step by " + VariableEdits.withoutAxis(variable.name), stepped);
            }
        }
    }
}
