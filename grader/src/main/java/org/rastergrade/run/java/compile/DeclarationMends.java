package org.rastergrade.run.java.compile;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.run.protocol.CompileSlip;
import org.rastergrade.run.protocol.CompileSlip.Kind;
import org.rastergrade.run.protocol.Mend;
import org.rastergrade.trace.Rasterizers;

/** Ways to mend a file that can be parsed, but lacks an import or does not quite implement the interface. */
record DeclarationMends(Syntax file, Class<?> type) {
    private static final List<String> USUAL_PACKAGES = List.of(
            Spi.PACKAGE,
            "java.util",
            "java.awt",
            "java.util.function",
            "java.util.stream",
            "java.awt.geom",
            "java.math",
            "javax.swing");
    private static final Pattern UNKNOWN_SYMBOL =
            Pattern.compile("symbol:\\s+(?:class|variable|method) (\\w+)|package (\\w+) does not exist");

    /** All the imports that the errors call for, as one slip. */
    Optional<Mend> imports(List<CompileError> errors) {
        Set<String> imports = new TreeSet<>();
        for (CompileError error : errors) {
            Matcher symbol = UNKNOWN_SYMBOL.matcher(error.text());
            if (error.path().equals(file.source().path()) && symbol.find()) {
                importOf(symbol.group(1) == null ? symbol.group(2) : symbol.group(1))
                        .ifPresent(imports::add);
            }
        }
        imports.removeIf(file.source().text()::contains);
        if (imports.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Mend(
                file.source(),
                file.headerEnd(),
                file.headerEnd(),
                String.join(" ", imports) + " ",
                new CompileSlip(Kind.IMPORT, List.of())));
    }

    private static Optional<String> importOf(String name) {
        for (String each : USUAL_PACKAGES) {
            if (Spi.class.getResource("/" + each.replace('.', '/') + "/" + name + ".class") != null) {
                return Optional.of("import " + each + "." + name + ";");
            }
        }
        boolean inMath = name.equals("PI")
                || Arrays.stream(Math.class.getMethods())
                        .anyMatch(each -> each.getName().equals(name));
        return inMath ? Optional.of("import static java.lang.Math." + name + ";") : Optional.empty();
    }

    /** For each class that has the drawing method, or nearly. */
    Stream<Mend> implementations() {
        return file.classes().stream().flatMap(owner -> implementation(owner).stream());
    }

    private Optional<Mend> implementation(ClassTree owner) {
        List<MethodTree> near = nearMisses(owner);
        if (near.isEmpty() || owner.getKind() != Tree.Kind.CLASS) {
            return Optional.empty();
        }
        if (owner.getImplementsClause().stream().map(Outline::simpleName).noneMatch(type.getSimpleName()::equals)) {
            return Optional.of(addImplements(owner));
        }
        return Optional.of(hasRightTypes(near.get(0)) ? rewriteHeader(near.get(0)) : addAdapter(near.get(0)));
    }

    /** Those of the right name come first. Without one, only a method that takes the same and that no other calls. */
    private List<MethodTree> nearMisses(ClassTree owner) {
        Method wanted = Rasterizers.method(type);
        Set<String> called = new HashSet<>();
        List<MethodTree> fitting = new ArrayList<>();
        for (Tree member : owner.getMembers()) {
            if (member instanceof MethodTree method
                    && method.getBody() != null
                    && method.getReturnType() != null
                    && method.getParameters().size() == wanted.getParameterCount()
                    && method.getParameters().stream().filter(this::isOutput).count() == 1) {
                fitting.add(method);
                called.addAll(Syntax.mentions(method.getBody()));
            }
        }
        List<MethodTree> named = fitting.stream()
                .filter(each -> wanted.getName().equalsIgnoreCase(each.getName().toString()))
                .toList();
        fitting.removeIf(each -> called.contains(each.getName().toString()));
        return named.isEmpty() && fitting.size() == 1 ? fitting : named;
    }

    private boolean isOutput(VariableTree parameter) {
        return Outline.simpleName(parameter.getType())
                .equals(Rasterizers.output(type).getSimpleName());
    }

    private Mend addImplements(ClassTree owner) {
        String text = file.source().text();
        String name = text.contains(Spi.PACKAGE + ".*") || text.contains(type.getName())
                ? type.getSimpleName()
                : Spi.writtenName(type);
        for (Tree written : owner.getImplementsClause()) {
            if (Outline.simpleName(written).toLowerCase(Locale.ROOT).contains("raster")) {
                return Mend.at(file.source(), file.start(written), file.end(written), name, Kind.IMPLEMENTS);
            }
        }
        int nameStart = text.indexOf("class", Math.max(file.start(owner), file.end(owner.getModifiers())));
        int end =
                text.substring(0, text.indexOf('{', nameStart)).stripTrailing().length();
        Tree parent = owner.getExtendsClause();
        if (parent != null && Outline.simpleName(parent).equals(type.getSimpleName())) {
            return Mend.at(
                    file.source(),
                    text.lastIndexOf("extends", file.start(parent)),
                    file.start(parent),
                    "implements ",
                    Kind.IMPLEMENTS);
        }
        return Mend.at(
                file.source(),
                end,
                end,
                (owner.getImplementsClause().isEmpty() ? " implements " : ", ") + name,
                Kind.IMPLEMENTS);
    }

    private boolean hasRightTypes(MethodTree method) {
        List<String> wanted = Arrays.stream(Rasterizers.method(type).getParameterTypes())
                .map(Class::getSimpleName)
                .toList();
        return method.getReturnType().toString().equals("void")
                && wanted.equals(method.getParameters().stream()
                        .map(each -> Outline.simpleName(each.getType()))
                        .toList());
    }

    /** Where the declaration begins, behind its annotations. */
    private int headerStart(MethodTree method) {
        int start = file.start(method);
        for (AnnotationTree annotation : method.getModifiers().getAnnotations()) {
            start = Math.max(start, file.end(annotation));
        }
        String rest = file.source().text().substring(start);
        return start + rest.length() - rest.stripLeading().length();
    }

    private Mend rewriteHeader(MethodTree method) {
        int end = file.source().text().indexOf('(', file.end(method.getReturnType()));
        return Mend.at(
                file.source(),
                headerStart(method),
                end,
                "public void " + Rasterizers.method(type).getName(),
                Kind.SIGNATURE);
    }

    /** Changing the types of the parameters would change the arithmetic, so the method stays and is called. */
    private Mend addAdapter(MethodTree method) {
        List<java.lang.reflect.Parameter> given =
                List.of(Rasterizers.method(type).getParameters());
        Iterator<java.lang.reflect.Parameter> inputs = given.iterator();
        StringJoiner arguments = new StringJoiner(", ", method.getName() + "(", ");");
        for (VariableTree parameter : method.getParameters()) {
            arguments.add(
                    isOutput(parameter)
                            ? given.get(given.size() - 1).getName()
                            : "(" + parameter.getType() + ") " + inputs.next().getName());
        }
        boolean onlyResultDiffers =
                method.getName().contentEquals(Rasterizers.method(type).getName())
                        && IntStream.range(0, given.size())
                                .allMatch(i -> Outline.simpleName(
                                                method.getParameters().get(i).getType())
                                        .equals(given.get(i).getType().getSimpleName()));
        int start = headerStart(method);
        return onlyResultDiffers
                ? rewriteHeader(method)
                : Mend.at(
                        file.source(),
                        start,
                        start,
                        Rasterizers.signature(type) + " { " + arguments + " } ",
                        Kind.SIGNATURE);
    }
}
