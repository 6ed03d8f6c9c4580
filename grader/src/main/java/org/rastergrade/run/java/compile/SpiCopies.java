package org.rastergrade.run.java.compile;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rastergrade.run.protocol.SourceFile;

/** Makes a file use the grader's interfaces in place of the student's own copies, wherever those are. */
final class SpiCopies {
    private SpiCopies() {}

    /** The file with the copies, and every path to them, blanked out and the real ones imported. */
    static SourceFile replaced(Syntax file, Set<String> copied, List<Class<?>> ownInterfaces) {
        StringBuilder text = new StringBuilder(file.source().text());
        for (ClassTree type : file.classes()) {
            if (type.getKind() == Tree.Kind.INTERFACE
                    && copied.contains(type.getSimpleName().toString())) {
                Syntax.blank(text, file.start(type), file.end(type));
            }
        }
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitImport(ImportTree tree, @Nullable Void unused) {
                if (leadsToCopy(tree.getQualifiedIdentifier(), copied)) {
                    Syntax.blank(text, file.start(tree), file.end(tree));
                }
                return null;
            }

            @Override
            public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
                if (leadsToCopy(tree, copied)) {
                    Syntax.blank(
                            text,
                            file.start(tree),
                            file.end(tree) - tree.getIdentifier().length());
                }
                return super.visitMemberSelect(tree, null);
            }
        }.scan(file.unit(), null);
        StringBuilder imports =
                new StringBuilder(copied.size() > ownInterfaces.size() ? "import " + Spi.PACKAGE + ".*;" : "");
        ownInterfaces.forEach(
                type -> imports.append("import ").append(type.getName()).append(';'));
        return new SourceFile(
                file.source().path(), text.insert(file.headerEnd(), imports).toString());
    }

    /** The interfaces that the files declare again, or import from somewhere else. An instructor's own always count. */
    static Set<String> namesIn(List<Syntax> files, List<Class<?>> ownInterfaces) {
        Set<String> names = new HashSet<>();
        ownInterfaces.forEach(type -> names.add(type.getSimpleName()));
        Set<String> ownClasses = new HashSet<>();
        for (Syntax file : files) {
            file.classes()
                    .forEach(type -> (isCopy(type) ? names : ownClasses)
                            .add(type.getSimpleName().toString()));
        }
        for (Syntax file : files) {
            for (ImportTree imported : file.unit().getImports()) {
                if (imported.getQualifiedIdentifier() instanceof MemberSelectTree name
                        && !name.getExpression().toString().equals(Spi.PACKAGE)
                        && !ownClasses.contains(name.getIdentifier().toString())
                        && Spi.type(name.getIdentifier().toString()).isPresent()) {
                    names.add(name.getIdentifier().toString());
                }
            }
        }
        return names;
    }

    private static boolean isCopy(ClassTree type) {
        return type.getKind() == Tree.Kind.INTERFACE
                && Spi.type(type.getSimpleName().toString()).isPresent();
    }

    private static boolean leadsToCopy(Tree tree, Set<String> copied) {
        return tree instanceof MemberSelectTree name
                && copied.contains(name.getIdentifier().toString());
    }
}
