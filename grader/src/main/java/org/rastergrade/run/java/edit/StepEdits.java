package org.rastergrade.run.java.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Form;
import org.rastergrade.run.java.interpret.Operator;
import org.rastergrade.run.java.interpret.Variable;
import org.rastergrade.run.protocol.EditSummary;

/** A step that a loop or one of its branches has forgotten to take. */
final class StepEdits {
    private final CodeMap map;
    private final Consumer<Edit> found;
    private final Set<Variable> read = new HashSet<>();

    StepEdits(CodeMap map, Consumer<Edit> found) {
        this.map = map;
        this.found = found;
        for (Code code : map.all) {
            if (code.form == Form.VARIABLE && !map.isTarget(code)) {
                read.add(code.variable());
            }
        }
    }

    void visit(Code code) {
        boolean isBody =
                code.form == Form.BLOCK && code.span != null && !code.parts().isEmpty();
        // A method without a loop may be the body of one elsewhere.
        boolean isHelper = map.parent(code).equals(code) && !CodeMap.contains(code, CodeMap::isLoop);
        if (isBody && (isHelper || map.around(code, CodeMap::isLoop).isPresent())) {
            Code first = code.part(0);
            Code last = code.part(code.parts().size() - 1);
            for (Variable variable : first.scope) {
                boolean isStepped =
                        CodeMap.contains(code, each -> CodeMap.assigned(each).equals(Optional.of(variable)));
                if (variable.type.type.isNumber() && read.contains(variable) && !isStepped) {
                    addSteps(variable, last, last.form != Form.JUMP);
                    addSteps(variable, first, false);
                }
            }
        }
    }

    /** An increment that is worked out and never used is the likeliest thing to have been forgotten. */
    private void addSteps(Variable variable, Code neighbour, boolean after) {
        Code target = NewCode.variable(variable);
        for (Operator operator : List.of(Operator.PLUS, Operator.MINUS)) {
            insert(5, NewCode.step(Form.POSTFIX_STEP, target, operator), neighbour, after);
            for (Variable amount : neighbour.scope) {
                if (amount.type.type.isNumber() && !read.contains(amount)) {
                    insert(4, NewCode.assignment(target, operator, NewCode.variable(amount)), neighbour, after);
                }
            }
        }
    }

    private void insert(int rank, Code step, Code neighbour, boolean after) {
        Code statement = Code.of(Form.EXPRESSION_STATEMENT, step).written("$0;");
        Code stays = NewCode.asWritten(neighbour);
        Code both = after ? Code.of(Form.BLOCK, stays, statement) : Code.of(Form.BLOCK, statement, stays);
        String label = "step " + VariableEdits.withoutAxis(step.part(0).variable().name) + step.template + after;
        found.accept(new Edit(
                EditSummary.Kind.INSERTION,
                rank,
                neighbour,
                label,
                List.of(new Edit.Substitution(neighbour, both.written("$0\n$1"), true))));
    }
}
