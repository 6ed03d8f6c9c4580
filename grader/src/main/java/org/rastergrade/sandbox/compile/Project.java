package org.rastergrade.sandbox.compile;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rastergrade.sandbox.guard.GuardedClasses;
import org.rastergrade.sandbox.guard.Program;
import org.rastergrade.sandbox.protocol.Build;
import org.rastergrade.sandbox.protocol.SourceFile;
import org.rastergrade.sandbox.protocol.Target;
import org.rastergrade.trace.Rasterizers;

/** One submission's sources. Each target compiles only the files that it needs, so an error elsewhere costs nothing. */
public final class Project {
    /** A build, and the program when the build is ready. */
    public record Built(Build build, Optional<Program> program) {}

    private final Javac javac;
    private final ClassFinder finder;
    private final Map<Set<SourceFile>, Javac.Compiled> compiled = new HashMap<>();
    private final Set<SourceFile> all;
    // Most submissions need all of their files, and are then parsed only once.
    private final Javac.Task parsed;

    public Project(Javac javac, List<SourceFile> sources) throws IOException {
        this.javac = javac;
        Javac.Task task = javac.parse(sources);
        List<SourceFile> used = sources;
        if (task.outlines.stream().anyMatch(outline -> !outline.spiCopies().isEmpty())) {
            used = task.outlines.stream().map(Outline::usingRealSpi).toList();
            task = javac.parse(used);
        }
        parsed = task;
        all = Set.copyOf(used);
        finder = new ClassFinder(task.outlines);
    }

    public Built build(Target target) throws IOException {
        Class<?> type = Spi.type(target.interfaceName()).orElseThrow();
        List<ClassFinder.Candidate> candidates = finder.candidates(target);
        if (candidates.size() == 1) {
            return build(candidates.get(0), type, overshadowed(candidates.get(0), target));
        }
        if (candidates.isEmpty()) {
            Optional<Outline> suspect = finder.suspect(target);
            return suspect.isPresent() ? broken(compile(List.of(suspect.get())), type) : notFound(none(target, type));
        }
        List<ClassFinder.Candidate> meant = Namesakes.withoutLeftovers(candidates);
        List<ClassFinder.Candidate> compiling = new ArrayList<>();
        for (ClassFinder.Candidate candidate : meant) {
            if (compileFor(candidate.file()).errors().isEmpty()) {
                compiling.add(candidate);
            }
        }
        if (compiling.size() > 1) {
            return notFound("More than one class could be the one to grade: " + list(compiling) + ". "
                    + (target.className().isEmpty()
                            ? "Hand in only one."
                            : "Hand in only one class named " + target.className() + "."));
        }
        ClassFinder.Candidate chosen = compiling.isEmpty() ? meant.get(0) : compiling.get(0);
        return build(
                chosen,
                type,
                "Of " + list(candidates) + ", the one in "
                        + chosen.file().source().path() + " was graded: "
                        + (meant.size() == 1
                                ? "the rest look like copies that were left over."
                                : "it alone compiles."));
    }

    /** Explains the zero of a student who left the stub alone and wrote a class of another name. */
    private String overshadowed(ClassFinder.Candidate graded, Target target) {
        List<ClassFinder.Candidate> others = graded.type().stub()
                ? finder.unclaimed(target).stream()
                        .filter(each -> !each.equals(graded))
                        .toList()
                : List.of();
        return others.isEmpty()
                ? ""
                : "The exercise names " + graded + ", which is empty. It was graded, and not " + list(others) + ".";
    }

    private String none(Target target, Class<?> type) {
        return "No class " + (target.className().isEmpty() ? "" : "for this exercise ") + "implements " + type.getName()
                + ". "
                + (finder.declared().isEmpty() ? "" : "Found: " + list(finder.declared()) + ". ")
                + "Write a class" + (target.className().isEmpty() ? "" : " " + target.className()) + " that implements "
                + type.getSimpleName()
                + " with " + Rasterizers.signature(type) + ".";
    }

    private static String list(List<ClassFinder.Candidate> candidates) {
        return candidates.stream()
                .limit(10)
                .map(ClassFinder.Candidate::toString)
                .collect(joining(", "));
    }

    private Built build(ClassFinder.Candidate candidate, Class<?> type, String note) throws IOException {
        Javac.Compiled result = compileFor(candidate.file());
        if (!result.errors().isEmpty()) {
            return broken(result, type);
        }
        List<String> paths = paths(result);
        Map<String, GuardedClasses.ClassFile> classes = new HashMap<>();
        result.classes()
                .forEach((name, output) -> classes.put(
                        name,
                        new GuardedClasses.ClassFile(
                                output.bytes().toByteArray(),
                                paths.indexOf(output.source().path()))));
        String className = candidate.type().binaryName();
        Program program = new Program(new GuardedClasses(classes::get), className, type, paths);
        return program.objection()
                .map(Project::notFound)
                .orElseGet(
                        () -> new Built(new Build(Build.Outcome.READY, className, note, paths), Optional.of(program)));
    }

    /** A name can be mentioned without meaning the file that declares it, so a failure gets one try without the failing helpers. */
    private Javac.Compiled compileFor(Outline root) throws IOException {
        Javac.Compiled first = compile(finder.needs(root, Set.of()));
        Set<String> failing = first.errors().stream().map(CompileError::path).collect(Collectors.toSet());
        if (failing.isEmpty() || failing.contains(root.source().path())) {
            return first;
        }
        Javac.Compiled second = compile(finder.needs(root, failing));
        return second.errors().isEmpty() ? second : first;
    }

    private Javac.Compiled compile(List<Outline> files) throws IOException {
        List<SourceFile> sources = files.stream().map(Outline::source).toList();
        Set<SourceFile> key = Set.copyOf(sources);
        Javac.Compiled result = compiled.get(key);
        if (result == null) {
            result = (key.equals(all) ? parsed : javac.parse(sources)).compile();
            compiled.put(key, result);
        }
        return result;
    }

    private static List<String> paths(Javac.Compiled result) {
        return result.sources().stream().map(SourceFile::path).toList();
    }

    private static Built broken(Javac.Compiled result, Class<?> type) {
        return new Built(
                Build.failed(Build.Outcome.COMPILE_ERROR, CompileError.report(result.errors(), type), paths(result)),
                Optional.empty());
    }

    private static Built notFound(String message) {
        return new Built(Build.failed(Build.Outcome.NOT_FOUND, message, List.of()), Optional.empty());
    }
}
