package org.rastergrade.sandbox.compile;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rastergrade.sandbox.protocol.SourceFile;

/**
 * What a file declares and mentions, as far as its syntax shows. A file with errors has an outline too.
 *
 * @param mentions every simple name in it
 * @param headerEnd where an import can be put
 * @param spiCopies the stretches that declare or import the student's own copy of an SPI interface
 */
record Outline(
        SourceFile source,
        boolean sound,
        String packageName,
        List<Declared> types,
        Set<String> mentions,
        boolean isTest,
        int headerEnd,
        List<Span> spiCopies) {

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

    record Span(int start, int end) {}

    static Outline of(SourceFile source, CompilationUnitTree unit, SourcePositions positions, boolean sound) {
        String packageName =
                unit.getPackageName() == null ? "" : unit.getPackageName().toString();
        Function<Tree, Span> span = tree ->
                new Span((int) positions.getStartPosition(unit, tree), (int) positions.getEndPosition(unit, tree));
        List<Span> copies = new ArrayList<>();
        boolean isTest = false;
        for (ImportTree imported : unit.getImports()) {
            if (imported.getQualifiedIdentifier() instanceof MemberSelectTree name) {
                String from = name.getExpression().toString();
                isTest |= from.startsWith("org.junit")
                        || from.startsWith("junit.")
                        || from.startsWith("org.rastergrade.junit");
                if (!from.equals(Spi.PACKAGE)
                        && !from.startsWith("java")
                        && Spi.type(name.getIdentifier().toString()).isPresent()) {
                    copies.add(span.apply(imported));
                }
            }
        }
        List<Declared> types = new ArrayList<>();
        for (Tree tree : unit.getTypeDecls()) {
            if (tree instanceof ClassTree type
                    && type.getKind() == Tree.Kind.INTERFACE
                    && Spi.type(type.getSimpleName().toString()).isPresent()) {
                copies.add(span.apply(type));
            } else if (tree instanceof ClassTree type) {
                declare(type, packageName.isEmpty() ? "" : packageName + ".", types);
            }
        }
        int headerEnd =
                unit.getPackage() == null ? 0 : span.apply(unit.getPackage()).end();
        return new Outline(source, sound, packageName, types, mentions(unit), isTest, headerEnd, copies);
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

    private static String simpleName(Tree type) {
        if (type instanceof ParameterizedTypeTree generic) {
            return simpleName(generic.getType());
        }
        return type instanceof MemberSelectTree qualified
                ? qualified.getIdentifier().toString()
                : type.toString();
    }

    private static Set<String> mentions(CompilationUnitTree unit) {
        Set<String> names = new HashSet<>();
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
                names.add(tree.getName().toString());
                return null;
            }

            @Override
            public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
                names.add(tree.getIdentifier().toString());
                return super.visitMemberSelect(tree, null);
            }
        }.scan(unit, null);
        return names;
    }

    /** The file with its copies of the SPI blanked out and the real one imported. Every line stays where it was. */
    SourceFile usingRealSpi() {
        char[] text = source.text().toCharArray();
        for (Span copy : spiCopies) {
            for (int at = copy.start(); at < copy.end(); at++) {
                text[at] = text[at] == '\n' ? '\n' : ' ';
            }
        }
        return new SourceFile(
                source.path(),
                new StringBuilder()
                        .append(text)
                        .insert(Math.max(headerEnd, 0), "import " + Spi.PACKAGE + ".*;")
                        .toString());
    }
}
