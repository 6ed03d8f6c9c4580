package org.rastergrade.sandbox.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.rastergrade.sandbox.protocol.SourceFile;

/** The compiler. Each task has a context of its own, so nothing of one submission is known to the next. */
public final class Javac {
    private static final List<String> OPTIONS = List.of(
            "-source",
            "17",
            "-target",
            "17",
            "-g",
            "-proc:none",
            "-implicit:none",
            "-nowarn",
            "-Xlint:none",
            // Linking an invokedynamic for each concatenation would cost more than the cases do.
            "-XDstringConcat=inline");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final MemoryFiles files = new MemoryFiles();

    public Javac() throws IOException {}

    /** The classes of a compilation, or its errors. */
    record Compiled(List<SourceFile> sources, Map<String, MemoryFiles.Output> classes, List<CompileError> errors) {}

    /** Sources that have been parsed, and can then be compiled once. */
    final class Task {
        private final List<SourceFile> sources;
        private final List<CompileError> errors = new ArrayList<>();
        private final JavacTask task;
        final List<Outline> outlines = new ArrayList<>();

        Task(List<SourceFile> sources) throws IOException {
            this.sources = sources;
            DiagnosticListener<JavaFileObject> listener = diagnostic -> {
                if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
                    errors.add(CompileError.of(diagnostic));
                }
            };
            task = (JavacTask) compiler.getTask(
                    Writer.nullWriter(),
                    files,
                    listener,
                    OPTIONS,
                    null,
                    sources.stream().map(SourceObject::new).toList());
            task.setLocale(Locale.ROOT);
            for (CompilationUnitTree unit : task.parse()) {
                SourceFile source = sources.get(outlines.size());
                boolean sound = errors.stream().noneMatch(error -> error.path().equals(source.path()));
                outlines.add(Outline.of(source, unit, Trees.instance(task).getSourcePositions(), sound));
            }
        }

        Compiled compile() throws IOException {
            files.takeOutputs();
            if (errors.isEmpty()) {
                task.generate();
            }
            return new Compiled(sources, files.takeOutputs(), errors);
        }
    }

    Task parse(List<SourceFile> sources) throws IOException {
        return new Task(sources);
    }
}
