package org.rastergrade.run.java.compile;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.run.protocol.SourceFile;

/** Blanks out code that does not compile here and that the drawing does not depend on. Every line stays where it was. */
final class Pruning {
    private final Syntax file;
    private final Reach reach;
    private final StringBuilder text;
    private final Set<String> leftOut;
    private final List<AnnotationTree> annotations;

    /** Adds to {@code leftOut} a few words for each thing that it blanks. */
    Pruning(Syntax file, Reach reach, Set<String> leftOut) {
        this.file = file;
        this.reach = reach;
        this.leftOut = leftOut;
        annotations = annotationsIn(file);
        text = new StringBuilder(file.source().text());
    }

    SourceFile result() {
        return new SourceFile(file.source().path(), text.toString());
    }

    /** Leaves out the code around an error, unless the drawing needs it. */
    void prune(int position) {
        for (ImportTree imported : file.unit().getImports()) {
            if (file.holds(imported, position)) {
                leaveOut(imported, "the import of " + imported.getQualifiedIdentifier());
                return;
            }
        }
        Optional<AnnotationTree> annotation =
                annotations.stream().filter(each -> file.holds(each, position)).findFirst();
        if (annotation.isPresent()) {
            leaveOut(annotation.get(), "the annotation @" + annotation.get().getAnnotationType());
            return;
        }
        for (Tree declaration : file.unit().getTypeDecls()) {
            if (declaration instanceof ClassTree type && file.holds(type, position)) {
                pruneIn(type, position, reach.includes(type));
            }
        }
    }

    private static List<AnnotationTree> annotationsIn(Syntax file) {
        List<AnnotationTree> found = new ArrayList<>();
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
                found.add(tree);
                return null;
            }
        }.scan(file.unit(), null);
        return found;
    }

    private void pruneIn(ClassTree type, int position, boolean used) {
        boolean inMember = false;
        for (Tree member : type.getMembers()) {
            if (file.holds(member, position)) {
                inMember = true;
                pruneMember(member, position, used);
            }
        }
        if (!inMember && !used) {
            leaveOut(type, "the class " + type.getSimpleName());
        } else if (!inMember) {
            pruneSupertype(type, position);
        }
    }

    private void pruneMember(Tree member, int position, boolean classIsUsed) {
        boolean used = classIsUsed && reach.includes(member);
        Optional<? extends Tree> step = Reach.setUpSteps(member).stream()
                .filter(each -> file.holds(each, position))
                .findFirst();
        if (member instanceof ClassTree nested) {
            pruneIn(nested, position, reach.includes(nested));
        } else if (step.isPresent()) {
            if (!classIsUsed || !reach.needsStep(step.get())) {
                leaveOut(step.get(), "the statement at " + place(step.get()));
            }
        } else if (!used && member instanceof MethodTree method) {
            String name = method.getReturnType() == null
                    ? "the constructor at " + place(method)
                    : "the method " + method.getName();
            if (!file.holds(method.getBody(), position) || !empty(method)) {
                leaveOut(method, name);
            }
            leftOut.add(name);
        } else if (!used && member instanceof VariableTree field) {
            leaveOut(field, "the field " + field.getName());
        }
    }

    /** The method stays, since an interface or a constructor may need it. False if there is no room for a return. */
    private boolean empty(MethodTree method) {
        int start = file.start(method.getBody()) + 1;
        int end = file.end(method.getBody()) - 1;
        Syntax.blank(text, start, end);
        String result = "return null;";
        if (method.getReturnType() == null) {
            result = "";
        } else if (method.getReturnType() instanceof PrimitiveTypeTree primitive) {
            result = switch (primitive.getPrimitiveTypeKind()) {
                case VOID -> "";
                case BOOLEAN -> "return false;";
                default -> "return 0;";
            };
        }
        int room = text.indexOf(" ".repeat(result.length()), start);
        if (room < 0 || room + result.length() > end) {
            return false;
        }
        text.replace(room, room + result.length(), result);
        return true;
    }

    /** A class of a library that is not here, such as JavaFX's Application, goes with its keyword or comma. */
    private void pruneSupertype(ClassTree type, int position) {
        List<Tree> supertypes = new ArrayList<>(type.getImplementsClause());
        supertypes.add(type.getExtendsClause());
        for (Tree supertype : supertypes) {
            if (file.holds(supertype, position)
                    && Spi.type(Outline.simpleName(supertype)).isEmpty()) {
                leaveOut(supertype, "the supertype " + supertype);
                Matcher comma = Pattern.compile("\\s*,").matcher(text).region(file.end(supertype), text.length());
                Matcher lead = Pattern.compile("(,|extends|implements)\\s*$")
                        .matcher(text)
                        .region(file.start(type), file.start(supertype));
                if (comma.lookingAt()) {
                    Syntax.blank(text, comma.start(), comma.end());
                } else if (lead.find()) {
                    Syntax.blank(text, lead.start(), lead.end());
                }
            }
        }
    }

    private void leaveOut(Tree tree, String what) {
        Syntax.blank(text, file.start(tree), file.end(tree));
        leftOut.add(what);
    }

    private Site place(Tree tree) {
        return new Site(file.source().path(), (int) file.unit().getLineMap().getLineNumber(file.start(tree)));
    }
}
