package org.rastergrade.run.java.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.rastergrade.run.java.interpret.Callee;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Form;
import org.rastergrade.run.java.interpret.Operator;
import org.rastergrade.run.java.interpret.Primitive;
import org.rastergrade.run.java.interpret.Variable;
import org.rastergrade.run.protocol.EditSummary.Kind;

/** Wider types. A variable that is given a widened value is widened with it, or the result would not compile. */
final class TypeEdits {
    /** A value, and the declared type that it is stored as. */
    private record Flow(Code value, Code type) {}

    private final CodeMap map;
    private final Consumer<Edit> found;
    private final List<Flow> flows = new ArrayList<>();

    TypeEdits(CodeMap map, Consumer<Edit> found) {
        this.map = map;
        this.found = found;
        for (Code code : map.all) {
            if (code.parts().size() > 1) {
                CodeMap.assigned(code).ifPresent(variable -> flows.add(new Flow(code.part(1), variable.type)));
            }
            if (code.form == Form.JUMP && !code.parts().isEmpty()) {
                flows.add(new Flow(code.part(0), map.routine(code).resultType));
            }
            if (code.form == Form.CALL) {
                List<Variable> parameters = ((Callee) code.detail())
                        .routine()
                        .map(each -> each.parameters)
                        .orElse(List.of());
                for (int i = 0; i < parameters.size(); i++) {
                    flows.add(new Flow(code.part(i + 1), parameters.get(i).type));
                }
            }
        }
        flows.removeIf(flow -> flow.type.span == null || !flow.type.type.isNumber());
    }

    void visitAll() {
        List<Code> products = map.all.stream()
                .filter(code -> code.is(Operator.MULTIPLY)
                        && code.type == Primitive.INT
                        && !code.part(0).is(Operator.MULTIPLY))
                .filter(code -> CodeMap.variablesIn(code).size() > 0)
                .toList();
        Set<Code> holdersOfProducts = new LinkedHashSet<>();
        for (Flow flow : flows) {
            if (flow.type.type == Primitive.INT) {
                widen(Kind.WIDER_WHOLE, 2, Primitive.LONG, List.of(flow.type), List.of());
                if (CodeMap.contains(flow.value, products::contains)) {
                    holdersOfProducts.add(flow.type);
                }
            }
        }
        products.forEach(product -> widen(Kind.WIDER_WHOLE, 2, Primitive.LONG, List.of(), List.of(product)));
        widen(Kind.WIDER_WHOLE, 4, Primitive.LONG, holdersOfProducts, List.of());
        widen(Kind.WIDER_WHOLE, 5, Primitive.LONG, holdersOfProducts, products);
        widenFloats();
        map.all.stream()
                .filter(code -> code.is(Operator.DIVIDE) && !code.type.isReal())
                .forEach(division -> widen(Kind.REAL_DIVISION, 3, Primitive.DOUBLE, List.of(), List.of(division)));
    }

    private void widenFloats() {
        Set<Code> floats = new LinkedHashSet<>();
        flows.forEach(flow -> floats.add(flow.type));
        map.all.stream().filter(code -> code.form == Form.TYPE).forEach(floats::add);
        floats.removeIf(type -> type.type != Primitive.FLOAT);
        widen(Kind.WIDER_REAL, 3, Primitive.DOUBLE, floats, List.of());
    }

    /** Widens some declared types, and casts the first operand of some calculations. */
    private void widen(Kind kind, int rank, Primitive wider, Collection<Code> types, List<Code> calculations) {
        Set<Code> widened = new LinkedHashSet<>(types);
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Flow flow : flows) {
                if (flow.type.type.compareTo(wider) < 0 && isWidened(flow.value, widened, calculations)) {
                    grew |= widened.add(flow.type);
                }
            }
        }
        List<Edit.Substitution> changes = new ArrayList<>();
        for (Code calculation : calculations) {
            Code operand = calculation.part(0);
            changes.add(new Edit.Substitution(operand, NewCode.cast(wider, NewCode.asWritten(operand))));
        }
        widened.forEach(type -> changes.add(new Edit.Substitution(type, NewCode.type(wider))));
        if (!changes.isEmpty()) {
            found.accept(new Edit(kind, rank, changes.get(0).target(), "", changes));
        }
    }

    private static boolean isWidened(Code value, Set<Code> types, List<Code> calculations) {
        return switch (value.form) {
            case VARIABLE -> types.contains(value.variable().type);
            case CAST -> types.contains(value.part(0));
            case CALL ->
                ((Callee) value.detail())
                        .routine()
                        .map(routine -> types.contains(routine.resultType))
                        .orElseGet(() -> hasWidenedPart(value, types, calculations));
            default -> calculations.contains(value) || hasWidenedPart(value, types, calculations);
        };
    }

    private static boolean hasWidenedPart(Code value, Set<Code> types, List<Code> calculations) {
        return value.type.isNumber() && value.parts().stream().anyMatch(part -> isWidened(part, types, calculations));
    }
}
