package org.rastergrade.run.java.interpret;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Translates the statements of one routine, and keeps track of which variables are in scope. */
final class StatementTranslator {
    final ExpressionTranslator expressions;
    final Routine routine;
    private final Translation translation;
    List<Variable> scope = List.of();
    private String label = "";

    /** {@code member} is the method or field that the code belongs to. */
    StatementTranslator(Translation translation, Routine routine, Element member) {
        this.translation = translation;
        this.routine = routine;
        expressions = new ExpressionTranslator(translation, this);
        boolean isStatic = member.getModifiers().contains(Modifier.STATIC);
        for (Element sibling : Translation.owner(member).getEnclosedElements()) {
            if (member instanceof ExecutableElement
                    && sibling.getKind() == ElementKind.FIELD
                    && Primitive.of(sibling.asType()).isNumber()
                    && (!isStatic || sibling.getModifiers().contains(Modifier.STATIC))) {
                translation.variable(sibling).ifPresent(this::bringIntoScope);
            }
        }
    }

    Variable declare(TreePath declaration) {
        Variable variable = translation.newVariable(declaration, routine);
        bringIntoScope(variable);
        return variable;
    }

    private void bringIntoScope(Variable variable) {
        List<Variable> wider = new ArrayList<>(scope);
        wider.removeIf(hidden -> hidden.name.equals(variable.name));
        wider.add(variable);
        scope = wider;
    }

    Code statement(TreePath parent, @Nullable Tree tree) {
        if (tree == null) {
            return Code.of(Form.NOTHING);
        }
        List<Variable> before = scope;
        Code code = translate(new TreePath(parent, tree));
        code.span = translation.span(parent, tree);
        code.scope = before;
        scope = tree instanceof VariableTree ? scope : before;
        return code;
    }

    private Code translate(TreePath path) {
        Tree tree = path.getLeaf();
        String ownLabel = label;
        label = "";
        if (tree instanceof BlockTree block) {
            return block(path, block.getStatements());
        } else if (tree instanceof VariableTree variable) {
            return declaration(path, variable);
        } else if (tree instanceof ExpressionStatementTree statement) {
            return Code.of(Form.EXPRESSION_STATEMENT, expressions.expression(path, statement.getExpression()));
        } else if (tree instanceof IfTree branch) {
            Code test = test(path, branch.getCondition());
            Code then = statement(path, branch.getThenStatement());
            return branch.getElseStatement() == null
                    ? Code.of(Form.IF, test, then)
                    : Code.of(Form.IF, test, then, statement(path, branch.getElseStatement()));
        } else if (tree instanceof WhileLoopTree loop) {
            return loop(Form.LOOP, ownLabel, path, List.of(), loop.getCondition(), List.of(), loop.getStatement());
        } else if (tree instanceof DoWhileLoopTree loop) {
            return loop(
                    Form.LOOP_TESTED_LAST,
                    ownLabel,
                    path,
                    List.of(),
                    loop.getCondition(),
                    List.of(),
                    loop.getStatement());
        } else if (tree instanceof ForLoopTree loop) {
            return loop(
                    Form.LOOP,
                    ownLabel,
                    path,
                    loop.getInitializer(),
                    loop.getCondition(),
                    loop.getUpdate(),
                    loop.getStatement());
        } else if (tree instanceof EnhancedForLoopTree loop) {
            Code items = expressions.expression(path, loop.getExpression());
            List<Code> parts =
                    List.of(statement(path, loop.getVariable()), items, statement(path, loop.getStatement()));
            return new Code(Form.FOR_EACH, Primitive.NONE, ownLabel, parts);
        } else if (tree instanceof LabeledStatementTree labelled) {
            label = labelled.getLabel().toString();
            return Code.of(Form.BLOCK, statement(path, labelled.getStatement()));
        } else if (tree instanceof SwitchTree select) {
            return select(path, select.getExpression(), select.getCases());
        } else if (tree instanceof TryTree attempt) {
            return attempt(path, attempt);
        } else if (tree instanceof SynchronizedTree locked) {
            return Code.of(Form.BLOCK, statement(path, locked.getBlock()));
        }
        return leaving(path);
    }

    private Code leaving(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof ReturnTree result) {
            return result.getExpression() == null
                    ? jump(Jump.Kind.RETURN, null)
                    : jump(Jump.Kind.RETURN, null, expressions.expression(path, result.getExpression()));
        } else if (tree instanceof YieldTree result) {
            return jump(Jump.Kind.YIELD, null, expressions.expression(path, result.getValue()));
        } else if (tree instanceof BreakTree leave) {
            return jump(Jump.Kind.BREAK, leave.getLabel());
        } else if (tree instanceof ContinueTree next) {
            return jump(Jump.Kind.CONTINUE, next.getLabel());
        } else if (tree instanceof ThrowTree thrown) {
            return Code.of(Form.THROW, expressions.expression(path, thrown.getExpression()));
        }
        // An empty statement, an assertion or a local class.
        return Code.of(Form.NOTHING);
    }

    private static Code jump(Jump.Kind kind, @Nullable CharSequence label, Code... value) {
        Jump jump = new Jump(kind, label == null ? "" : label.toString(), Instance.NULL);
        return new Code(Form.JUMP, Primitive.NONE, jump, List.of(value));
    }

    private Code block(TreePath path, List<? extends Tree> statements) {
        List<Code> parts = new ArrayList<>();
        for (Tree statement : statements) {
            parts.add(statement(path, statement));
        }
        // The variables of "int a, b;" overlap in the text, so neither can be moved or removed.
        for (int i = 1; i < parts.size(); i++) {
            Code previous = parts.get(i - 1);
            Code next = parts.get(i);
            if (previous.form == Form.DECLARATION
                    && next.form == Form.DECLARATION
                    && previous.part(0).equals(next.part(0))) {
                previous.span = null;
                next.span = null;
            }
        }
        return new Code(Form.BLOCK, Primitive.NONE, null, parts);
    }

    private Code declaration(TreePath path, VariableTree tree) {
        List<Code> value = tree.getInitializer() == null
                ? List.of()
                : List.of(expressions.expression(path, tree.getInitializer()));
        Variable variable = declare(path);
        List<Code> parts = new ArrayList<>(List.of(variable.type));
        parts.addAll(value);
        return new Code(Form.DECLARATION, Primitive.NONE, variable, parts);
    }

    /** The brackets of a test belong to its statement, and no edit may take them away. */
    private Code test(TreePath path, @Nullable ExpressionTree tree) {
        if (tree == null) {
            return new Code(Form.CONSTANT, Primitive.BOOLEAN, true, List.of());
        }
        Code test = expressions.expression(path, tree);
        return test.form == Form.BRACKETS ? test.part(0) : test;
    }

    private Code loop(
            Form form,
            String name,
            TreePath path,
            List<? extends Tree> start,
            @Nullable ExpressionTree test,
            List<? extends Tree> step,
            Tree body) {
        List<Code> parts = List.of(block(path, start), test(path, test), block(path, step), statement(path, body));
        return new Code(form, Primitive.NONE, name, parts);
    }

    Code select(TreePath path, ExpressionTree selector, List<? extends CaseTree> cases) {
        List<Code> parts = new ArrayList<>(List.of(test(path, selector)));
        for (CaseTree each : cases) {
            TreePath here = new TreePath(path, each);
            List<Code> labelsAndBody = new ArrayList<>();
            each.getExpressions().forEach(value -> labelsAndBody.add(expressions.expression(here, value)));
            if (each.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
                labelsAndBody.add(block(here, each.getStatements()));
            } else if (each.getBody() instanceof ExpressionTree value) {
                labelsAndBody.add(jump(Jump.Kind.YIELD, null, expressions.expression(here, value)));
            } else {
                labelsAndBody.add(Code.of(Form.BLOCK, statement(here, each.getBody()), jump(Jump.Kind.BREAK, null)));
            }
            parts.add(new Code(Form.CASE, Primitive.NONE, null, labelsAndBody));
        }
        return new Code(Form.SWITCH, Primitive.NONE, null, parts);
    }

    private Code attempt(TreePath path, TryTree tree) {
        List<Code> parts = new ArrayList<>();
        parts.add(Code.of(Form.BLOCK, block(path, tree.getResources()), statement(path, tree.getBlock())));
        parts.add(statement(path, tree.getFinallyBlock()));
        List<Class<?>> caught = new ArrayList<>();
        for (CatchTree handler : tree.getCatches()) {
            TreePath here = new TreePath(path, handler);
            Code parameter = statement(here, handler.getParameter());
            caught.add(translation.runtimeClass(parameter.variable().element.asType()));
            parts.add(Code.of(Form.CASE, parameter, statement(here, handler.getBlock())));
        }
        return new Code(Form.TRY, Primitive.NONE, caught, parts);
    }
}
