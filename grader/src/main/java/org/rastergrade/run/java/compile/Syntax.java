package org.rastergrade.run.java.compile;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rastergrade.run.protocol.SourceFile;

/** The tree of one file, which may have errors. */
record Syntax(SourceFile source, CompilationUnitTree unit, SourcePositions positions) {
    int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }

    boolean holds(@Nullable Tree tree, int position) {
        return tree != null && start(tree) >= 0 && start(tree) <= position && position <= end(tree);
    }

    String text(Tree tree) {
        return start(tree) < 0 || end(tree) < start(tree) ? "" : source.text().substring(start(tree), end(tree));
    }

    /** Where an import can be put. */
    int headerEnd() {
        return unit.getPackage() == null ? 0 : Math.max(0, end(unit.getPackage()));
    }

    /** Every class that is not local, outer ones first. */
    List<ClassTree> classes() {
        List<ClassTree> classes = new ArrayList<>();
        List<Tree> waiting = new ArrayList<>(unit.getTypeDecls());
        for (int next = 0; next < waiting.size(); next++) {
            if (waiting.get(next) instanceof ClassTree type) {
                classes.add(type);
                waiting.addAll(type.getMembers());
            }
        }
        return classes;
    }

    /** Every simple name in a tree. */
    static Set<String> mentions(@Nullable Tree root) {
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

            @Override
            public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
                names.add(tree.getName().toString());
                return super.visitMemberReference(tree, null);
            }
        }.scan(root, null);
        return names;
    }

    static void blank(StringBuilder text, int start, int end) {
        for (int at = Math.max(start, 0); at < end; at++) {
            text.setCharAt(at, text.charAt(at) == '\n' ? '\n' : ' ');
        }
    }
}
