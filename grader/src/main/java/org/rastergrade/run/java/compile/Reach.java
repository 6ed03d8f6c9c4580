package org.rastergrade.run.java.compile;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that the graded method can lead to. It goes by names alone, so it errs towards too many. */
final class Reach {
    /** The JDK calls these without their being named. */
    private static final Set<String> IMPLICIT =
            Set.of("equals", "hashCode", "compareTo", "compare", "iterator", "hasNext", "next");

    private final Set<String> names = new HashSet<>();
    private final Set<String> fields = new HashSet<>();
    private final Map<Tree, ClassTree> owners = new HashMap<>();

    /** Code that is followed once its name is reached. */
    private final Map<String, List<Tree>> waitingForName = new HashMap<>();

    /** Statements of constructors that are followed once a field in them is reached. */
    private final Map<String, List<Tree>> waitingForField = new HashMap<>();

    private final Set<Tree> reached = new HashSet<>();
    private final Deque<Tree> toFollow = new ArrayDeque<>();

    Reach(List<Syntax> files, String gradedClass, String method) {
        names.addAll(IMPLICIT);
        names.add(gradedClass);
        names.add(method);
        for (Syntax file : files) {
            for (ClassTree type : file.classes()) {
                type.getMembers().forEach(member -> owners.put(member, type));
                await(type, nameOf(type), names, waitingForName);
            }
        }
        while (!toFollow.isEmpty()) {
            follow(toFollow.remove());
        }
    }

    private void follow(Tree tree) {
        if (tree instanceof ClassTree type) {
            followClass(type);
            return;
        }
        if (tree instanceof VariableTree && owners.containsKey(tree)) {
            add(nameOf(tree), fields, waitingForField);
        }
        addNamesIn(tree);
    }

    private void followClass(ClassTree type) {
        Optional.ofNullable(owners.get(type)).ifPresent(this::reach);
        addNamesIn(type.getExtendsClause());
        type.getImplementsClause().forEach(this::addNamesIn);
        for (Tree member : type.getMembers()) {
            List<? extends Tree> steps = setUpSteps(member);
            if (steps.isEmpty()) {
                await(member, nameOf(member), names, waitingForName);
            }
            for (Tree step : steps) {
                if (!(step instanceof ClassTree)) {
                    Syntax.mentions(step).forEach(name -> await(step, name, fields, waitingForField));
                }
            }
        }
    }

    private void addNamesIn(@Nullable Tree tree) {
        Syntax.mentions(tree).forEach(name -> add(name, names, waitingForName));
    }

    private void await(Tree tree, String name, Set<String> known, Map<String, List<Tree>> waiting) {
        if (known.contains(name)) {
            reach(tree);
        } else {
            waiting.computeIfAbsent(name, key -> new ArrayList<>()).add(tree);
        }
    }

    private void add(String name, Set<String> known, Map<String, List<Tree>> waiting) {
        if (known.add(name)) {
            waiting.getOrDefault(name, List.of()).forEach(this::reach);
        }
    }

    private void reach(Tree tree) {
        if (reached.add(tree)) {
            toFollow.add(tree);
        }
    }

    /** The statements of a constructor or an initialiser block; none for any other member. */
    static List<? extends Tree> setUpSteps(Tree member) {
        Tree body = member instanceof MethodTree method && method.getReturnType() == null ? method.getBody() : member;
        return body instanceof BlockTree block ? block.getStatements() : List.of();
    }

    /** Whether a statement of a constructor touches a field that the drawing uses. */
    boolean needsStep(Tree statement) {
        return !Collections.disjoint(Syntax.mentions(statement), fields);
    }

    /** A class is included for the sake of one inside it too. */
    boolean includes(Tree member) {
        return names.contains(nameOf(member)) || reached.contains(member);
    }

    static String nameOf(Tree member) {
        if (member instanceof MethodTree method) {
            return method.getName().toString();
        }
        if (member instanceof VariableTree field) {
            return field.getName().toString();
        }
        return member instanceof ClassTree type ? type.getSimpleName().toString() : "";
    }
}
