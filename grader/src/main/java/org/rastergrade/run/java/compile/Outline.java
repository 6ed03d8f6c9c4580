package org.rastergrade.run.java.compile;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rastergrade.run.protocol.SourceFile;

/**
 * What a file declares and mentions, as far as its syntax shows. A file with errors has an outline too.
 *
 * @param mentions every simple name in it
 */
record Outline(SourceFile source, boolean sound, List<Declared> types, Set<String> mentions, boolean isTest) {

    /**
     * A class or interface that is not local.
     *
     * @param stub whether it has methods, and nothing in any of them
     */
    record Declared(
            String binaryName,
            String simpleName,
            List<String> supertypes,
            boolean concrete,
            boolean topLevel,
            boolean stub) {}

    static Outline of(Syntax file, boolean sound) {
        CompilationUnitTree unit = file.unit();
        boolean isTest = unit.getImports().stream()
                .anyMatch(each ->
                        each.getQualifiedIdentifier().toString().matches("(org\\.(rastergrade\\.)?)?junit\\..*"));
        List<Declared> types = new ArrayList<>();
        for (Tree tree : unit.getTypeDecls()) {
            if (tree instanceof ClassTree type) {
                declare(type, unit.getPackageName() == null ? "" : unit.getPackageName() + ".", types);
            }
        }
        return new Outline(file.source(), sound, types, Syntax.mentions(unit), isTest);
    }

    private static void declare(ClassTree type, String prefix, List<Declared> types) {
        List<String> supertypes = new ArrayList<>();
        type.getImplementsClause().forEach(tree -> supertypes.add(simpleName(tree)));
        if (type.getExtendsClause() != null) {
            supertypes.add(simpleName(type.getExtendsClause()));
        }
        boolean concrete = (type.getKind() == Tree.Kind.CLASS || type.getKind() == Tree.Kind.RECORD)
                && !type.getModifiers().getFlags().contains(javax.lang.model.element.Modifier.ABSTRACT);
        String name = type.getSimpleName().toString();
        boolean stub = !type.getMembers().isEmpty()
                && type.getMembers().stream()
                        .allMatch(member -> member instanceof MethodTree method
                                && method.getBody() != null
                                && method.getBody().getStatements().isEmpty());
        types.add(new Declared(prefix + name, name, supertypes, concrete, !prefix.endsWith("$"), stub));
        for (Tree member : type.getMembers()) {
            if (member instanceof ClassTree nested) {
                declare(nested, prefix + name + "$", types);
            }
        }
    }

    static String simpleName(Tree type) {
        if (type instanceof ParameterizedTypeTree generic) {
            return simpleName(generic.getType());
        }
        return type instanceof MemberSelectTree qualified
                ? qualified.getIdentifier().toString()
                : type.toString();
    }
}
