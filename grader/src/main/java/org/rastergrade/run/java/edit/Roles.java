package org.rastergrade.run.java.edit;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.run.java.interpret.BuiltIn;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Form;
import org.rastergrade.run.java.interpret.Variable;
import org.rastergrade.run.protocol.EditSummary.Role;

/** Tells what a piece of code is for, from the way that its variables are used. */
final class Roles {
    private final CodeMap map;
    private final Set<Variable> deciding = new HashSet<>();
    private final Set<Variable> runningTotals = new HashSet<>();
    private final Set<Variable> realTotals = new HashSet<>();
    private final Map<Code, Role> known = new HashMap<>();

    Roles(CodeMap map) {
        this.map = map;
        Set<Variable> reported = new HashSet<>();
        Set<Variable> testedForSign = new HashSet<>();
        Set<Variable> positions = new HashSet<>();
        for (Code code : map.all) {
            if (CodeMap.calls(code, BuiltIn.DECISION)) {
                reported.addAll(CodeMap.variablesIn(code.part(1)));
            } else if (CodeMap.calls(code, BuiltIn.PLOT)) {
                positions.addAll(CodeMap.variablesIn(code));
            } else if (CodeMap.isLoop(code)) {
                positions.addAll(CodeMap.variablesIn(code.part(1)));
            } else if (code.form == Form.IF && isSignTest(code.part(0))) {
                testedForSign.add(code.part(0).part(0).variable());
            } else if (updatesItself(code) && map.around(code, CodeMap::isLoop).isPresent()) {
                CodeMap.assigned(code).ifPresent(runningTotals::add);
            }
        }
        deciding.addAll(reported.isEmpty() ? testedForSign : reported);
        addSourcesOfCopies();
        deciding.removeAll(positions);
        runningTotals.stream()
                .filter(each -> each.type.type.isReal() && positions.contains(each))
                .forEach(realTotals::add);
        runningTotals.retainAll(deciding);
    }

    private static boolean isSignTest(Code test) {
        return test.form == Form.BINARY && test.part(0).form == Form.VARIABLE && CodeMap.isZero(test.part(1));
    }

    private static boolean updatesItself(Code code) {
        return CodeMap.isUpdate(code)
                && (code.hasOperator()
                        || CodeMap.assigned(code)
                                .filter(CodeMap.variablesIn(code.part(1))::contains)
                                .isPresent());
    }

    /** After {@code e2 = 2 * err}, it is {@code err} that is the decision variable. */
    private void addSourcesOfCopies() {
        for (Code code : map.all) {
            boolean copies = code.parts().size() > 1
                    && CodeMap.assigned(code)
                            .filter(each -> deciding.contains(each) && !runningTotals.contains(each))
                            .isPresent();
            if (copies && CodeMap.variablesIn(code.part(1)).size() == 1) {
                deciding.addAll(CodeMap.variablesIn(code.part(1)));
            }
        }
    }

    Role of(Code code) {
        Code owner = code.form == Form.EXPRESSION_STATEMENT ? code.part(0) : code;
        Optional<Code> assignment =
                map.around(owner, each -> CodeMap.assigned(each).isPresent());
        Code statement = map.statement(code);
        if (CodeMap.isLoop(statement)) {
            return Role.LOOP_BOUND;
        }
        Optional<Code> test =
                statement.form == Form.IF ? Optional.of(statement.part(0)) : map.around(code, this::isTestOfChoice);
        if (test.isPresent()) {
            boolean decides = !Collections.disjoint(CodeMap.variablesIn(test.get()), deciding);
            return decides && !runningTotals.isEmpty() ? Role.DECISION_TEST : Role.CONDITION;
        }
        if (map.around(owner, each -> CodeMap.calls(each, BuiltIn.DECISION)).isPresent()) {
            return Role.DECISION_REPORT;
        }
        if (map.around(owner, each -> CodeMap.calls(each, BuiltIn.PLOT)).isPresent()) {
            return Role.PLOT;
        }
        return assignment
                .map(each -> known.computeIfAbsent(each, this::ofAssignment))
                .orElse(Role.VALUE);
    }

    /** The test before a question mark, or one that is kept in a boolean. */
    private boolean isTestOfChoice(Code code) {
        Code parent = map.parent(code);
        return parent.form == Form.CONDITIONAL
                ? parent.part(0).equals(code)
                : code.form == Form.BINARY && code.operator().compares();
    }

    private Role ofAssignment(Code assignment) {
        Variable variable = CodeMap.assigned(assignment).orElseThrow();
        if (runningTotals.contains(variable)) {
            return isRepeated(assignment, variable) ? Role.DECISION_UPDATE : Role.DECISION_START;
        }
        if (servesOnlyUpdatesOf(variable, runningTotals)) {
            return Role.DECISION_UPDATE;
        }
        boolean steps =
                realTotals.contains(variable) ? updatesItself(assignment) : servesOnlyUpdatesOf(variable, realTotals);
        return steps ? Role.REAL_STEP : Role.VALUE;
    }

    /** Whether it is a constant such as 2dy, which is worked out ahead. */
    private boolean servesOnlyUpdatesOf(Variable variable, Set<Variable> totals) {
        boolean used = false;
        for (Code code : map.all) {
            if (code.form == Form.VARIABLE && code.variable().equals(variable) && !map.isTarget(code)) {
                if (map.around(code, Roles::updatesItself)
                        .flatMap(CodeMap::assigned)
                        .filter(totals::contains)
                        .isEmpty()) {
                    return false;
                }
                used = true;
            }
        }
        return used;
    }

    /** Whether the innermost loop around it is one in which the variable is updated directly. */
    private boolean isRepeated(Code assignment, Variable variable) {
        Optional<Code> loop = map.around(assignment, CodeMap::isLoop);
        return loop.isPresent()
                && map.all.stream()
                        .anyMatch(each -> updatesItself(each)
                                && CodeMap.assigned(each).equals(Optional.of(variable))
                                && map.around(each, CodeMap::isLoop).equals(loop));
    }
}
