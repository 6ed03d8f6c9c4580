package org.rastergrade.run.java.interpret;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;
import org.rastergrade.spi.Plotter;

/** Turns the compiler's trees into {@link Code}, beginning with one method and following what it uses. */
final class Translation {
    final Trees trees;
    final Types types;
    final Elements elements;

    /** Every method and initial value so far, in the order in which they were met. */
    final List<Routine> routines = new ArrayList<>();

    final List<Code> fieldTypes = new ArrayList<>();

    private final List<CompilationUnitTree> units;
    private final Map<Element, Optional<Routine>> methods = new HashMap<>();
    private final Map<Element, OwnClass> classes = new HashMap<>();
    private final Map<Element, Variable> variables = new HashMap<>();
    private final Map<Span, Code> typeNames = new HashMap<>();

    Translation(JavacTask task, List<CompilationUnitTree> units) {
        this.units = units;
        trees = Trees.instance(task);
        types = task.getTypes();
        elements = task.getElements();
    }

    /** The class that a member belongs to. */
    static Element owner(Element member) {
        return Objects.requireNonNull(member.getEnclosingElement());
    }

    boolean isOwn(Element element) {
        boolean isType = element.getKind().isClass() || element.getKind().isInterface();
        return trees.getPath(isType ? element : owner(element)) != null;
    }

    OwnClass ownClass(TypeElement element) {
        return classes.computeIfAbsent(element, key -> new OwnClass(element, this));
    }

    /** Nothing for a method that has no body in the student's files. */
    Optional<Routine> routine(ExecutableElement method) {
        Optional<Routine> known = methods.get(method);
        if (known != null) {
            return known;
        }
        TreePath path = trees.getPath(method);
        if (path == null || !(path.getLeaf() instanceof MethodTree tree) || tree.getBody() == null) {
            methods.put(method, Optional.empty());
            return Optional.empty();
        }
        Routine routine = newRoutine();
        methods.put(method, Optional.of(routine));
        if (tree.getReturnType() != null) {
            routine.resultType = typeName(path, tree.getReturnType(), method.getReturnType());
        }
        StatementTranslator translator = new StatementTranslator(this, routine, method);
        tree.getParameters().forEach(each -> routine.parameters.add(translator.declare(new TreePath(path, each))));
        routine.body = translator.statement(path, tree.getBody());
        return Optional.of(routine);
    }

    private Routine newRoutine() {
        routines.add(new Routine());
        return routines.get(routines.size() - 1);
    }

    Variable newVariable(TreePath declaration, @Nullable Routine owner) {
        VariableElement element = (VariableElement) trees.getElement(declaration);
        Tree type = ((VariableTree) declaration.getLeaf()).getType();
        Variable variable = new Variable(element, typeName(declaration, type, element.asType()), owner);
        variables.put(element, variable);
        return variable;
    }

    Optional<Variable> variable(Element element) {
        if (variables.containsKey(element)) {
            return Optional.of(variables.get(element));
        }
        TreePath path = trees.getPath(element);
        if (path == null || !(path.getLeaf() instanceof VariableTree tree)) {
            return Optional.empty();
        }
        Variable field = newVariable(path, null);
        fieldTypes.add(field.type);
        if (tree.getInitializer() != null) {
            Routine initialiser = newRoutine();
            field.initialiser = initialiser;
            Code value = new StatementTranslator(this, initialiser, element)
                    .expressions.expression(path, tree.getInitializer());
            initialiser.body = value;
        }
        return Optional.of(field);
    }

    Optional<Variable> field(Element type, String name) {
        return type.getEnclosedElements().stream()
                .filter(member ->
                        member.getKind().isField() && member.getSimpleName().contentEquals(name))
                .findFirst()
                .flatMap(this::variable);
    }

    /** The blocks that set a class's static fields up. */
    List<Routine> staticBlocks() {
        List<Routine> blocks = new ArrayList<>();
        for (TypeElement type : variables.keySet().stream()
                .filter(each -> each.getModifiers().contains(Modifier.STATIC))
                .map(each -> (TypeElement) each.getEnclosingElement())
                .distinct()
                .sorted(Comparator.comparing(TypeElement::toString))
                .toList()) {
            TreePath path = trees.getPath(type);
            for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
                if (member instanceof BlockTree block && block.isStatic()) {
                    Routine routine = newRoutine();
                    routine.body = new StatementTranslator(this, routine, type).statement(path, block);
                    blocks.add(routine);
                }
            }
        }
        return blocks;
    }

    Code typeName(TreePath parent, @Nullable Tree tree, TypeMirror type) {
        Code name = new Code(Form.TYPE, Primitive.of(type), null, List.of());
        Span span = tree == null ? null : span(parent, tree);
        name.span = span;
        return span == null ? name : typeNames.computeIfAbsent(span, key -> name);
    }

    @Nullable
    Span span(TreePath near, Tree tree) {
        CompilationUnitTree unit = near.getCompilationUnit();
        int start = (int) trees.getSourcePositions().getStartPosition(unit, tree);
        int end = (int) trees.getSourcePositions().getEndPosition(unit, tree);
        return start < 0 || end <= start ? null : new Span(units.indexOf(unit), start, end);
    }

    /** The class of the JDK or the SPI that a type erases to. The student's own are all {@code Object}. */
    Class<?> runtimeClass(TypeMirror type) {
        TypeMirror erased = types.erasure(type);
        if (erased instanceof ArrayType array) {
            return runtimeClass(array.getComponentType()).arrayType();
        }
        if (erased.getKind().isPrimitive()) {
            return java.lang.invoke.MethodType.methodType(
                            Primitive.of(erased).zero.getClass())
                    .unwrap()
                    .returnType();
        }
        if (!(types.asElement(erased) instanceof TypeElement element) || isOwn(element)) {
            return Object.class;
        }
        try {
            return Class.forName(elements.getBinaryName(element).toString(), false, Plotter.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            return Object.class;
        }
    }
}
