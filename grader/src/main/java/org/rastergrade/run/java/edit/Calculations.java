package org.rastergrade.run.java.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rastergrade.run.java.interpret.BuiltIn;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Form;
import org.rastergrade.run.java.interpret.Primitive;

/**
 * Tells which edits change nothing but the values of some calculations. A calculation is as large an expression as
 * gives a number or a truth value and has no effects, such as the test of an {@code if}.
 */
final class Calculations {
    private final CodeMap map;
    private final Map<Code, Optional<Code>> around = new HashMap<>();
    private final Map<List<Code>, List<Code>> distinct = new HashMap<>();

    Calculations(CodeMap map) {
        this.map = map;
    }

    /** None for an edit that changes anything else. Edits of the same calculations get the very same list. */
    List<Code> changedBy(Edit edit) {
        if (edit.calculations == null) {
            edit.calculations = find(edit);
        }
        return edit.calculations;
    }

    private List<Code> find(Edit edit) {
        List<Code> changed = new ArrayList<>(2);
        for (Edit.Substitution each : edit.substitutions()) {
            Optional<Code> calculation = around.get(each.target());
            if (calculation == null) {
                calculation = largestAround(each.target());
                around.put(each.target(), calculation);
            }
            if (calculation.isEmpty()) {
                return List.of();
            }
            if (!changed.contains(calculation.get())) {
                changed.add(calculation.get());
            }
        }
        List<Code> known = distinct.putIfAbsent(changed, changed);
        return known == null ? changed : known;
    }

    /** False where there are none, or a made edit may have taken one apart, so that it is not evaluated as a whole. */
    boolean areIntact(List<Code> calculations) {
        for (Code calculation : calculations) {
            if (!isIntact(calculation)) {
                return false;
            }
        }
        return !calculations.isEmpty();
    }

    private boolean isIntact(Code calculation) {
        for (Code at = map.parent(calculation);
                !at.form.isStatement() && !at.equals(map.parent(at));
                at = map.parent(at)) {
            if (at.substitute != null) {
                return false;
            }
        }
        return calculation.current().form != Form.AS_WRITTEN;
    }

    private Optional<Code> largestAround(Code code) {
        Code largest = null;
        for (Code at = code; !CodeMap.contains(at, Calculations::mayHaveEffects); at = map.parent(at)) {
            // The initial value of a field is worked out when it is first read, which may be by a peek.
            if (map.parent(at).equals(at)) {
                return Optional.empty();
            }
            largest = at.type == Primitive.NONE || at.form == Form.TYPE || map.isTarget(at) ? largest : at;
        }
        return Optional.ofNullable(largest);
    }

    private static boolean mayHaveEffects(Code code) {
        return switch (code.form) {
            case CONSTANT, VARIABLE, ELEMENT, LENGTH, THIS, BRACKETS, NEGATION, NOT, BINARY, CONDITIONAL, CAST, TYPE ->
                false;
            case NOTHING -> false;
            case CALL -> !code.isLibraryField() && !(code.detail() instanceof BuiltIn && code.type.isNumber());
            default -> true;
        };
    }
}
