package org.rastergrade.run.java.edit;

import static org.rastergrade.run.java.edit.NewCode.asWritten;
import static org.rastergrade.run.java.edit.NewCode.binary;
import static org.rastergrade.run.java.edit.NewCode.call;
import static org.rastergrade.run.java.edit.NewCode.cast;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rastergrade.run.java.interpret.BuiltIn;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Form;
import org.rastergrade.run.java.interpret.Operator;
import org.rastergrade.run.java.interpret.Primitive;
import org.rastergrade.run.protocol.EditSummary.Kind;

/** Edits of casts, of rounding and division, and of the functions of {@code Math}. */
record RoundingEdits(Consumer<Edit> found) {
    private static final List<BuiltIn> ROUNDINGS = List.of(BuiltIn.ROUND, BuiltIn.FLOOR, BuiltIn.CEIL);
    private static final Map<BuiltIn, BuiltIn> COUNTERPARTS = Map.of(
            BuiltIn.MIN, BuiltIn.MAX, BuiltIn.MAX, BuiltIn.MIN, BuiltIn.SIN, BuiltIn.COS, BuiltIn.COS, BuiltIn.SIN);

    void visit(Code code) {
        if (code.form == Form.CAST
                && code.type.isNumber()
                && !code.type.isReal()
                && code.part(1).type.isReal()) {
            visitTruncation(code, code.part(1).withoutBrackets());
        } else if (code.form == Form.CALL && code.detail() instanceof BuiltIn function && code.type.isNumber()) {
            visitFunction(code, function);
        } else if (code.is(Operator.DIVIDE) && !code.type.isReal()) {
            visitWholeDivision(code, code.part(0), code.part(1));
        } else if (code.is(Operator.REMAINDER) && !code.type.isReal()) {
            add(Kind.TERM, 2, code, "floorMod", call(BuiltIn.FLOOR_MOD, code.part(0), code.part(1)));
        }
    }

    private void add(Kind kind, int rank, Code code, String label, Code replacement) {
        found.accept(Edit.of(kind, rank, code, label, replacement));
    }

    private void visitTruncation(Code cast, Code value) {
        for (BuiltIn rounding : ROUNDINGS) {
            add(
                    Kind.ROUNDING,
                    rounding == BuiltIn.ROUND ? 1 : 2,
                    cast,
                    rounding.qualifiedName,
                    NewCode.rounded(rounding, value));
        }
        add(Kind.ROUNDING, 3, cast, "no cast", Code.of(Form.BRACKETS, value));
    }

    private void visitFunction(Code code, BuiltIn function) {
        Code[] arguments = code.parts().subList(1, code.parts().size()).toArray(new Code[0]);
        if (COUNTERPARTS.containsKey(function)) {
            add(Kind.TERM, 2, code, "not " + function, call(COUNTERPARTS.get(function), arguments));
        }
        if (function == BuiltIn.SIN || function == BuiltIn.COS) {
            add(Kind.TERM, 2, arguments[0], "radians", call(BuiltIn.TO_RADIANS, asWritten(arguments[0])));
        }
        boolean rounds = ROUNDINGS.contains(function);
        for (BuiltIn other : rounds ? ROUNDINGS : List.<BuiltIn>of()) {
            if (other != function) {
                Code replacement = code.type.isReal() ? call(other, arguments) : NewCode.rounded(other, arguments[0]);
                add(Kind.ROUNDING, 1, code, function + " to " + other, replacement);
            }
        }
        for (int kept = 0; kept < arguments.length; kept++) {
            add(
                    rounds ? Kind.ROUNDING : Kind.TERM,
                    3,
                    code,
                    "argument " + kept + " of " + function,
                    Code.of(Form.BRACKETS, arguments[kept]));
        }
    }

    private void visitWholeDivision(Code code, Code dividend, Code divisor) {
        Code real = divisor.form == Form.CONSTANT && divisor.detail() instanceof Number number
                ? binary(dividend, Operator.DIVIDE, NewCode.constant(number.doubleValue()))
                : binary(cast(Primitive.DOUBLE, dividend), Operator.DIVIDE, divisor);
        add(Kind.REAL_DIVISION, 1, code, "double", real);
        add(Kind.REAL_DIVISION, 2, code, "float", binary(cast(Primitive.FLOAT, dividend), Operator.DIVIDE, divisor));
        add(Kind.REAL_DIVISION, 3, code, "rounded", NewCode.rounded(BuiltIn.ROUND, real));
        add(Kind.ROUNDING, 3, code, "floorDiv", call(BuiltIn.FLOOR_DIV, dividend, divisor));
    }
}
