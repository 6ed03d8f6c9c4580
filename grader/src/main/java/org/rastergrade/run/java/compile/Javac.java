package org.rastergrade.run.java.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.rastergrade.run.protocol.SourceFile;

/** The compiler. Each task has a context of its own, so nothing of one submission is known to the next. */
public final class Javac {
    private static final List<String> OPTIONS = List.of(
            "-source",
            "17",
            "-target",
            "17",
            "-g",
            "-parameters",
            "-proc:none",
            "-implicit:none",
            "-nowarn",
            "-Xlint:none",
            // Linking an invokedynamic for each concatenation would cost more than the cases do.
            "-XDstringConcat=inline");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final MemoryFiles classFiles = new MemoryFiles();

    private List<SourceFile> offered = List.of();
    private List<OwnInterface> ownInterfaces = List.of();

    public Javac() throws IOException {}

    /** Puts these interfaces beside the SPI, in place of any earlier ones. Returns whether that is a change. */
    public boolean offer(List<SourceFile> interfaces) throws IOException {
        if (interfaces.equals(offered)) {
            return false;
        }
        List<OwnInterface> compiled = new ArrayList<>();
        for (SourceFile source : interfaces) {
            compiled.add(OwnInterface.forSubmissions(this, source));
        }
        offered = interfaces;
        ownInterfaces = compiled;
        classFiles.offer(ownClasses());
        return true;
    }

    List<Class<?>> ownTypes() {
        return ownInterfaces.stream().<Class<?>>map(OwnInterface::type).toList();
    }

    Map<String, byte[]> ownClasses() {
        Map<String, byte[]> classes = new HashMap<>();
        ownInterfaces.forEach(each -> classes.putAll(each.classes()));
        return classes;
    }

    /** An interface that submissions can implement, by its simple name. */
    public Optional<Class<?>> interfaceNamed(String name) {
        return ownTypes().stream()
                .filter(type -> type.getSimpleName().equals(name))
                .findFirst()
                .or(() -> Spi.type(name));
    }

    /**
     * The classes of a compilation, or its errors.
     *
     * @param leftOut what was blanked out to make it compile
     */
    record Compiled(
            List<SourceFile> sources,
            Map<String, MemoryFiles.Output> classes,
            List<CompileError> errors,
            List<String> leftOut) {
        Compiled withFirstError(CompileError first) {
            return new Compiled(
                    sources,
                    classes,
                    Stream.concat(Stream.of(first), errors.stream()).toList(),
                    leftOut);
        }
    }

    /** Files whose names and types have been worked out. */
    public record Analysed(JavacTask task, List<CompilationUnitTree> units) {}

    /** Sources that have been parsed, and can then be compiled once. */
    final class Task {
        final List<CompileError> errors = new ArrayList<>();
        final List<Syntax> files = new ArrayList<>();
        private final List<SourceFile> sources;
        private final JavacTask task;

        Task(List<SourceFile> sources) throws IOException {
            this.sources = sources;
            DiagnosticListener<JavaFileObject> listener = diagnostic -> {
                if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
                    errors.add(CompileError.of(diagnostic));
                }
            };
            task = (JavacTask) compiler.getTask(
                    Writer.nullWriter(),
                    classFiles,
                    listener,
                    OPTIONS,
                    null,
                    sources.stream().map(SourceObject::new).toList());
            task.setLocale(Locale.ROOT);
            for (CompilationUnitTree unit : task.parse()) {
                files.add(new Syntax(
                        sources.get(files.size()), unit, Trees.instance(task).getSourcePositions()));
            }
        }

        /** Only before the task is compiled, which rewrites its trees. */
        List<Outline> outlines() {
            return files.stream()
                    .map(file -> Outline.of(
                            file,
                            errors.stream()
                                    .noneMatch(error ->
                                            error.path().equals(file.source().path()))))
                    .toList();
        }

        Compiled compile(Collection<String> leftOut) throws IOException {
            classFiles.takeOutputs();
            if (errors.isEmpty()) {
                task.generate();
            }
            return new Compiled(sources, classFiles.takeOutputs(), errors, List.copyOf(leftOut));
        }
    }

    Task parse(List<SourceFile> sources) throws IOException {
        return new Task(sources);
    }

    public Analysed analyse(List<SourceFile> sources) throws IOException {
        Task parsed = parse(sources);
        parsed.task.analyze();
        return new Analysed(parsed.task, parsed.files.stream().map(Syntax::unit).toList());
    }
}
