package org.rastergrade.run.java.compile;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names that the graded method can lead to. It goes by names alone, so it errs towards too many. */
final class Reach {
    /** The JDK calls these without their being named. */
    private static final Set<String> IMPLICIT =
            Set.of("equals", "hashCode", "compareTo", "compare", "iterator", "hasNext", "next");

    private final Set<String> names = new HashSet<>();
    private final Set<String> fields = new HashSet<>();
    private final String gradedClass;

    Reach(List<Syntax> files, String gradedClass, String method) {
        this.gradedClass = gradedClass;
        names.add(method);
        List<ClassTree> classes =
                files.stream().flatMap(file -> file.classes().stream()).toList();
        int known;
        do {
            known = names.size() + fields.size();
            classes.stream().filter(this::includes).forEach(this::follow);
        } while (names.size() + fields.size() > known);
    }

    private void follow(ClassTree type) {
        names.addAll(Syntax.mentions(type.getExtendsClause()));
        type.getImplementsClause().forEach(each -> names.addAll(Syntax.mentions(each)));
        for (Tree member : type.getMembers()) {
            if (member instanceof VariableTree field && includes(member)) {
                fields.add(field.getName().toString());
            }
            List<? extends Tree> steps = setUpSteps(member);
            for (Tree part : steps.isEmpty() ? List.of(member) : steps) {
                if (!(part instanceof ClassTree) && (steps.isEmpty() ? includes(part) : needsStep(part))) {
                    names.addAll(Syntax.mentions(part));
                }
            }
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

    boolean includes(Tree member) {
        String name = nameOf(member);
        return names.contains(name)
                || name.equals(gradedClass)
                || IMPLICIT.contains(name)
                || (member instanceof ClassTree type
                        && type.getMembers().stream().anyMatch(each -> each instanceof ClassTree && includes(each)));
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
