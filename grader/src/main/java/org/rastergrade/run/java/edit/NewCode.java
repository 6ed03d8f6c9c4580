package org.rastergrade.run.java.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastergrade.run.java.interpret.BuiltIn;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Form;
import org.rastergrade.run.java.interpret.Operator;
import org.rastergrade.run.java.interpret.Primitive;
import org.rastergrade.run.java.interpret.Variable;

/** Makes the code that edits put in, each piece with the way that it is written. */
final class NewCode {
    private NewCode() {}

    static Code asWritten(Code code) {
        return new Code(Form.AS_WRITTEN, code.type, null, List.of(code));
    }

    static Code binary(Code left, Operator operator, Code right) {
        return new Code(Form.BINARY, left.type, operator, List.of(left, right))
                .written("$0 " + operator.symbol + " $1");
    }

    static Code assignment(Code target, @Nullable Operator operator, Code value) {
        return new Code(Form.ASSIGNMENT, target.type, operator, List.of(target, value))
                .written("$0 " + (operator == null ? "" : operator.symbol) + "= $1");
    }

    static Code step(Form form, Code target, Operator operator) {
        String symbol = operator.symbol.repeat(2);
        return new Code(form, target.type, operator, List.of(target))
                .written(form == Form.PREFIX_STEP ? symbol + "$0" : "$0" + symbol);
    }

    static Code negation(Code value) {
        return Code.of(Form.NEGATION, value).written("-$0");
    }

    static Code not(Code test) {
        return Code.of(Form.NOT, test).written("!$0");
    }

    static Code constant(Object value) {
        String text = value instanceof Character ? "'" + value + "'" : value.toString();
        String suffix = value instanceof Float ? "f" : value instanceof Long ? "L" : "";
        return new Code(Form.CONSTANT, Primitive.NONE, value, List.of()).written(text + suffix);
    }

    static Code variable(Variable variable) {
        return new Code(Form.VARIABLE, variable.type.type, variable, List.of()).written(variable.name);
    }

    static Code type(Primitive type) {
        return new Code(Form.TYPE, type, null, List.of()).written(type.keyword());
    }

    static Code cast(Primitive type, Code value) {
        return new Code(Form.CAST, type, null, List.of(type(type), value)).written("($0) $1");
    }

    static Code call(BuiltIn function, Code... arguments) {
        List<Code> parts = new ArrayList<>(List.of(Code.of(Form.NOTHING)));
        Collections.addAll(parts, arguments);
        return new Code(Form.CALL, Primitive.NONE, function, parts)
                .written(function.qualifiedName + (arguments.length == 1 ? "($1)" : "($1, $2)"));
    }

    static Code rounded(BuiltIn function, Code value) {
        return cast(Primitive.INT, call(function, value));
    }
}
