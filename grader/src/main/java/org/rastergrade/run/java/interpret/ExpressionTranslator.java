package org.rastergrade.run.java.interpret;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import org.jspecify.annotations.Nullable;

/** Translates the expressions of one routine. */
final class ExpressionTranslator {
    private final Translation translation;
    private final StatementTranslator statements;
    private final CallTranslator calls;

    ExpressionTranslator(Translation translation, StatementTranslator statements) {
        this.translation = translation;
        this.statements = statements;
        calls = new CallTranslator(translation, this);
    }

    Code expression(TreePath parent, Tree tree) {
        Code code = translate(new TreePath(parent, tree));
        code.span = translation.span(parent, tree);
        code.scope = statements.scope;
        return code;
    }

    List<Code> expressions(TreePath parent, List<? extends Tree> trees) {
        List<Code> all = new ArrayList<>();
        trees.forEach(tree -> all.add(expression(parent, tree)));
        return all;
    }

    private Code code(Form form, TreePath path, @Nullable Object detail, Tree... parts) {
        return new Code(form, typeOf(path), detail, expressions(path, List.of(parts)));
    }

    Primitive typeOf(TreePath path) {
        return Primitive.of(translation.trees.getTypeMirror(path));
    }

    private Code translate(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof LiteralTree literal) {
            return code(Form.CONSTANT, path, Objects.requireNonNullElse(literal.getValue(), Instance.NULL));
        } else if (tree instanceof IdentifierTree name) {
            return name(path, name.getName().toString(), null);
        } else if (tree instanceof MemberSelectTree member) {
            return name(path, member.getIdentifier().toString(), member.getExpression());
        } else if (tree instanceof ParenthesizedTree brackets) {
            return code(Form.BRACKETS, path, null, brackets.getExpression());
        } else if (tree instanceof BinaryTree binary) {
            return code(Form.BINARY, path, operator(tree), binary.getLeftOperand(), binary.getRightOperand());
        } else if (tree instanceof UnaryTree unary) {
            return unary(path, unary.getExpression());
        } else if (tree instanceof AssignmentTree assignment) {
            return code(Form.ASSIGNMENT, path, null, assignment.getVariable(), assignment.getExpression());
        } else if (tree instanceof CompoundAssignmentTree assignment) {
            return code(Form.ASSIGNMENT, path, operator(tree), assignment.getVariable(), assignment.getExpression());
        } else if (tree instanceof ConditionalExpressionTree choice) {
            return code(
                    Form.CONDITIONAL,
                    path,
                    null,
                    choice.getCondition(),
                    choice.getTrueExpression(),
                    choice.getFalseExpression());
        } else if (tree instanceof ArrayAccessTree element) {
            return code(Form.ELEMENT, path, null, element.getExpression(), element.getIndex());
        } else if (tree instanceof TypeCastTree cast) {
            Code type = translation.typeName(path, cast.getType(), translation.trees.getTypeMirror(path));
            return new Code(Form.CAST, type.type, null, List.of(type, expression(path, cast.getExpression())));
        } else if (tree instanceof NewArrayTree array) {
            return newArray(path, array);
        } else if (tree instanceof LambdaExpressionTree lambda) {
            return lambda(path, lambda);
        } else if (tree instanceof SwitchExpressionTree select) {
            return statements.select(path, select.getExpression(), select.getCases());
        }
        return calls.translate(path);
    }

    private static Operator operator(Tree tree) {
        return Operator.valueOf(tree.getKind().name().replace("_ASSIGNMENT", ""));
    }

    private Code unary(TreePath path, Tree operand) {
        return switch (path.getLeaf().getKind()) {
            case UNARY_MINUS -> code(Form.NEGATION, path, null, operand);
            case UNARY_PLUS -> code(Form.BRACKETS, path, null, operand);
            case LOGICAL_COMPLEMENT -> code(Form.NOT, path, null, operand);
            case PREFIX_INCREMENT -> code(Form.PREFIX_STEP, path, Operator.PLUS, operand);
            case PREFIX_DECREMENT -> code(Form.PREFIX_STEP, path, Operator.MINUS, operand);
            case POSTFIX_INCREMENT -> code(Form.POSTFIX_STEP, path, Operator.PLUS, operand);
            case POSTFIX_DECREMENT -> code(Form.POSTFIX_STEP, path, Operator.MINUS, operand);
            default -> Code.of(Form.UNSUPPORTED);
        };
    }

    private Code name(TreePath path, String name, @Nullable Tree owner) {
        if (name.equals("this") || name.equals("super")) {
            return Code.of(Form.THIS);
        }
        if (!(translation.trees.getElement(path) instanceof VariableElement element)) {
            // A class or a package, before a static member.
            return Code.of(Form.NOTHING);
        }
        Tree[] parts =
                owner == null || element.getModifiers().contains(Modifier.STATIC) ? new Tree[0] : new Tree[] {owner};
        if (owner != null && translation.trees.getTypeMirror(new TreePath(path, owner)) instanceof ArrayType) {
            return code(Form.LENGTH, path, null, parts);
        }
        Optional<Variable> own = translation.variable(element);
        if (own.isPresent()) {
            return code(Form.VARIABLE, path, own.get(), parts);
        }
        if (element.getConstantValue() != null || parts.length == 0) {
            return code(Form.CONSTANT, path, Objects.requireNonNullElse(element.getConstantValue(), typeOf(path).zero));
        }
        try {
            Class<?> type = translation.runtimeClass(Translation.owner(element).asType());
            return code(Form.CALL, path, new LibraryField(type.getField(name)), parts);
        } catch (NoSuchFieldException e) {
            return Code.of(Form.UNSUPPORTED);
        }
    }

    private Code newArray(TreePath path, NewArrayTree array) {
        Class<?> type = translation.runtimeClass(translation.trees.getTypeMirror(path));
        return array.getInitializers() == null
                ? new Code(Form.NEW_ARRAY, Primitive.NONE, type, expressions(path, array.getDimensions()))
                : new Code(Form.LISTED_ARRAY, Primitive.NONE, type, expressions(path, array.getInitializers()));
    }

    /** Its variables have slots in the frame of the method around it, which it gets a copy of. */
    private Code lambda(TreePath path, LambdaExpressionTree tree) {
        List<Variable> outside = statements.scope;
        Routine lambda = new Routine();
        tree.getParameters().forEach(each -> lambda.parameters.add(statements.declare(new TreePath(path, each))));
        lambda.body = tree.getBody() instanceof ExpressionTree value
                ? expression(path, value)
                : statements.statement(path, tree.getBody());
        statements.scope = outside;
        return new Code(Form.LAMBDA, Primitive.NONE, lambda, List.of(lambda.body));
    }
}
