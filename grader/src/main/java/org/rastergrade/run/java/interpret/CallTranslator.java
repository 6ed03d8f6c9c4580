package org.rastergrade.run.java.interpret;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** Translates calls of methods and constructors, and references to them. */
record CallTranslator(Translation translation, ExpressionTranslator expressions) {
    Code translate(TreePath path) {
        Tree tree = path.getLeaf();
        if (!(translation.trees.getElement(path) instanceof ExecutableElement method)) {
            return Code.of(Form.UNSUPPORTED);
        }
        if (tree instanceof NewClassTree creation) {
            return call(path, callee(method, false), method, Code.of(Form.NOTHING), creation.getArguments());
        }
        if (tree instanceof MemberReferenceTree reference) {
            return reference(path, method, expressions.expression(path, reference.getQualifierExpression()));
        }
        if (!(tree instanceof MethodInvocationTree call)) {
            return Code.of(Form.UNSUPPORTED);
        }
        boolean chains = method.getKind() == ElementKind.CONSTRUCTOR;
        if (chains && !translation.isOwn(method)) {
            return Code.of(Form.NOTHING);
        }
        Code receiver = Code.of(Form.NOTHING);
        boolean throughSuper = false;
        if (call.getMethodSelect() instanceof MemberSelectTree select) {
            receiver = expressions.expression(new TreePath(path, select), select.getExpression());
            throughSuper = select.getExpression() instanceof IdentifierTree name
                    && name.getName().contentEquals("super");
        }
        return call(path, callee(method, chains || throughSuper), method, receiver, call.getArguments());
    }

    private Invocable callee(ExecutableElement method, boolean exact) {
        if (translation.isOwn(method)) {
            return new OwnCallee(method, exact, translation);
        }
        Optional<BuiltIn> builtIn = BuiltIn.of(method);
        return builtIn.isPresent() ? builtIn.get() : new LibraryCallee(method, translation);
    }

    private Code call(
            TreePath path, Invocable callee, ExecutableElement method, Code receiver, List<? extends Tree> arguments) {
        List<Code> parts = new ArrayList<>(List.of(receiver));
        parts.addAll(expressions.expressions(path, arguments));
        int declared = method.getParameters().size();
        if (method.isVarArgs()) {
            TypeMirror array = method.getParameters().get(declared - 1).asType();
            boolean passesArray = arguments.size() == declared
                    && translation.types.isAssignable(
                            translation.trees.getTypeMirror(new TreePath(path, arguments.get(declared - 1))),
                            translation.types.erasure(array));
            if (!passesArray) {
                List<Code> rest = parts.subList(declared, parts.size());
                Code listed = new Code(Form.LISTED_ARRAY, Primitive.NONE, translation.runtimeClass(array), rest);
                rest.clear();
                parts.add(listed);
            }
        }
        return new Code(Form.CALL, expressions.typeOf(path), callee, parts);
    }

    private Code reference(TreePath path, ExecutableElement method, Code qualifier) {
        Invocable target = callee(method, false);
        int declared = method.getParameters().size();
        Invocable binder = (bound, none, frame) -> (Closure) arguments -> arguments.length > declared
                ? target.invoke(arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length), frame)
                : target.invoke(bound, arguments, frame);
        Code receiver = qualifier.form == Form.UNSUPPORTED ? Code.of(Form.NOTHING) : qualifier;
        return new Code(Form.CALL, expressions.typeOf(path), binder, List.of(receiver));
    }
}
