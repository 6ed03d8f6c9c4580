package org.rastergrade.run.java.edit;

import static org.rastergrade.run.java.edit.NewCode.asWritten;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Form;
import org.rastergrade.run.java.interpret.Primitive;
import org.rastergrade.run.java.interpret.Variable;
import org.rastergrade.run.protocol.EditSummary.Kind;

/** Statements removed, moved or repeated, and slips in how they are joined. */
record StatementEdits(CodeMap map, Consumer<Edit> found) {
    /** A place for a statement, beside one that is there. */
    private record Gap(Code neighbour, boolean after) {}

    void visit(Code code) {
        if (code.form == Form.IF) {
            visitBranch(code);
        }
        if (code.form == Form.BLOCK) {
            adoptNeighbours(code.parts());
        }
        if (code.form == Form.LOOP_TESTED_LAST) {
            Code tested = new Code(Form.LOOP, code.type, code.detail(), code.parts()).written("while ($1) $3");
            found.accept(Edit.of(Kind.TERM, 3, code, "while", tested));
        }
        if (!isStatement(code) || code.form == Form.BLOCK || code.form == Form.NOTHING) {
            return;
        }
        Edit.Substitution removal =
                new Edit.Substitution(code, Code.of(Form.NOTHING).written(isInBlock(code) ? "" : "{ }"));
        if (code.form != Form.DECLARATION && !CodeMap.isLoop(code)) {
            found.accept(new Edit(Kind.REMOVAL, 4, code, "removed", List.of(removal)));
        }
        if (!CodeMap.isLoop(code)) {
            moveAndRepeat(code, removal);
        }
    }

    private boolean isInBlock(Code statement) {
        return map.parent(statement).form == Form.BLOCK;
    }

    private boolean isStatement(Code code) {
        return code.span != null
                && code.form.isStatement()
                && !map.parent(code).equals(code)
                && !map.isInLoopHeader(code)
                && !(code.form == Form.DECLARATION && !isInBlock(code));
    }

    private void moveAndRepeat(Code statement, Edit.Substitution removal) {
        List<Code> siblings = map.parent(statement).parts();
        int position = siblings.indexOf(statement);
        Set<Variable> needed = CodeMap.variablesIn(statement);
        needed.retainAll(statement.scope);
        for (Gap gap : gapsNear(statement)) {
            Code neighbour = gap.neighbour;
            if (!neighbour.scope.containsAll(needed)
                    || map.around(neighbour, statement::equals).isPresent()) {
                continue;
            }
            int other = siblings.indexOf(neighbour);
            boolean beside = other >= 0 && isInBlock(statement);
            int distance = other + (gap.after ? 1 : 0) - position;
            Edit.Substitution insertion = insertion(asWritten(statement), gap);
            String where = beside ? "by " + distance : map.shape(neighbour) + gap.after;
            if (beside ? distance != 0 && distance != 1 : statement.form != Form.DECLARATION) {
                found.accept(
                        new Edit(Kind.MOVE, beside ? 3 : 4, statement, "moved " + where, List.of(removal, insertion)));
            }
            if (statement.form == Form.EXPRESSION_STATEMENT) {
                found.accept(new Edit(Kind.INSERTION, 5, statement, "repeated " + where, List.of(insertion)));
            }
        }
    }

    /** In its own loop and on either side of that; outside any loop, in its own block and the blocks in that. */
    private List<Gap> gapsNear(Code statement) {
        Optional<Code> loop = map.around(statement, CodeMap::isLoop);
        List<Gap> gaps = new ArrayList<>();
        if (loop.isPresent()) {
            gaps.add(new Gap(loop.get(), false));
            gaps.add(new Gap(loop.get(), true));
        }
        Code outer = map.around(map.parent(map.parent(statement)), each -> each.form == Form.BLOCK)
                .orElse(statement);
        addGaps(loop.orElse(outer), loop.isPresent() ? Integer.MAX_VALUE : 4, gaps);
        return gaps;
    }

    private void addGaps(Code code, int depth, List<Gap> gaps) {
        List<Code> parts = code.parts();
        for (int i = 0; i < parts.size() && depth > 0; i++) {
            Code part = parts.get(i);
            if (isStatement(part) && part.form != Form.BLOCK) {
                gaps.add(new Gap(part, false));
                if (i == parts.size() - 1 || code.form != Form.BLOCK) {
                    gaps.add(new Gap(part, true));
                }
            }
            if (part.form.isStatement()) {
                addGaps(part, depth - 1, gaps);
            }
        }
    }

    private Edit.Substitution insertion(Code inserted, Gap gap) {
        Code stays = asWritten(gap.neighbour);
        Code both = gap.after ? Code.of(Form.BLOCK, stays, inserted) : Code.of(Form.BLOCK, inserted, stays);
        return new Edit.Substitution(
                gap.neighbour, both.written(isInBlock(gap.neighbour) ? "$0\n$1" : "{ $0 $1 }"), true);
    }

    private void visitBranch(Code branch) {
        if (branch.parts().size() == 2) {
            Code none = Code.of(Form.NOTHING);
            Code loop = new Code(Form.LOOP, Primitive.NONE, "", List.of(none, branch.part(0), none, branch.part(1)));
            found.accept(Edit.of(Kind.TERM, 4, branch, "while", loop.written("while ($1) $3")));
        } else {
            Code alone = Code.of(Form.IF, branch.part(0), branch.part(1)).written("if ($0) $1");
            Code both = Code.of(Form.BLOCK, alone, branch.part(2)).written(isInBlock(branch) ? "$0\n$1" : "{ $0 $1 }");
            found.accept(Edit.of(Kind.TERM, 3, branch, "no else", both));
        }
    }

    /** The next statement was meant as a body, behind a stray semicolon, or as the other branch. */
    private void adoptNeighbours(List<Code> statements) {
        for (int i = 0; i + 1 < statements.size(); i++) {
            Code first = statements.get(i);
            Code next = statements.get(i + 1);
            if ((first.form != Form.IF && first.form != Form.LOOP)
                    || !isStatement(next)
                    || next.form == Form.DECLARATION) {
                continue;
            }
            Edit.Substitution taken = new Edit.Substitution(next, Code.of(Form.NOTHING), true);
            Code body = first.part(first.parts().size() - 1);
            if (body.form == Form.NOTHING) {
                Edit.Substitution given = new Edit.Substitution(
                        body, Code.of(Form.BLOCK, asWritten(next)).written(" $0"));
                found.accept(new Edit(Kind.TERM, 1, first, "stray semicolon", List.of(given, taken)));
            } else if (first.form == Form.IF && first.parts().size() == 2) {
                Code joined =
                        Code.of(Form.IF, first.part(0), body, asWritten(next)).written("if ($0) $1 else $2");
                found.accept(new Edit(
                        Kind.TERM,
                        3,
                        next,
                        "else",
                        List.of(
                                new Edit.Substitution(first, joined, true),
                                new Edit.Substitution(next, Code.of(Form.NOTHING)))));
            }
        }
    }
}
