package org.rastergrade.run.java.compile;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rastergrade.run.java.guard.GuardedClasses;
import org.rastergrade.run.java.guard.Program;
import org.rastergrade.run.protocol.Build;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.run.protocol.Target;
import org.rastergrade.trace.Rasterizers;

/** One submission's sources. Each target compiles only the files that it needs, so an error elsewhere costs nothing. */
public final class Project {
    private static final int MOST_PRUNINGS = 8;
    private static final int LEFT_OUT_NAMED = 8;
    private static final int CLASSES_NAMED = 10;
    private static final CompileError PRUNING_LIMIT = new CompileError(
            "",
            0,
            "",
            "Unused code that does not compile is left out at no cost, but only up to the grader's limit of "
                    + MOST_PRUNINGS + " rounds with " + CompileError.MOST_REPORTED + " errors each.");

    /** A build, with the program and its files when it is ready, and with the errors when it is not. */
    public record Built(Build build, Optional<Program> program, List<WorkingCopy> copies, List<CompileError> errors) {}

    private final Javac javac;
    private final ClassFinder finder;
    private final Map<Set<SourceFile>, Javac.Compiled> compiled = new HashMap<>();
    private final Map<String, SourceFile> written = new HashMap<>();
    private final Set<SourceFile> all;

    // Most submissions need all of their files, and are then parsed only once.
    private final Javac.Task parsed;

    public Project(Javac javac, List<SourceFile> sources) throws IOException {
        this.javac = javac;
        sources.forEach(source -> written.put(source.path(), source));
        Javac.Task task = javac.parse(sources);
        List<SourceFile> programs = task.errors.isEmpty()
                ? sources
                : sources.stream().map(SyntaxMends::withoutProse).toList();
        task = programs.equals(sources) ? task : javac.parse(programs);
        Set<String> copied = SpiCopies.namesIn(task.files, javac.ownTypes());
        List<SourceFile> used = copied.isEmpty()
                ? programs
                : task.files.stream()
                        .map(file -> SpiCopies.replaced(file, copied, javac.ownTypes()))
                        .toList();
        parsed = copied.isEmpty() ? task : javac.parse(used);
        all = Set.copyOf(used);
        finder = new ClassFinder(parsed.outlines());
    }

    public Built build(Target target) throws IOException {
        Class<?> type = javac.interfaceNamed(target.interfaceName()).orElseThrow();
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
            if (compileFor(candidate, type).errors().isEmpty()) {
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
        return "No class " + (target.className().isEmpty() ? "" : "for this exercise ") + "implements "
                + Spi.writtenName(type) + ". "
                + (finder.declared().isEmpty() ? "" : "Found: " + list(finder.declared()) + ". ")
                + "Write a class" + (target.className().isEmpty() ? "" : " " + target.className()) + " that implements "
                + type.getSimpleName()
                + " with " + Rasterizers.signature(type) + ".";
    }

    private static String list(List<ClassFinder.Candidate> candidates) {
        return firstOf(candidates, CLASSES_NAMED);
    }

    private static String firstOf(List<?> items, int most) {
        String first = items.stream().limit(most).map(Object::toString).collect(joining(", "));
        return items.size() > most ? first + " and " + (items.size() - most) + " more" : first;
    }

    private Built build(ClassFinder.Candidate candidate, Class<?> type, String note) throws IOException {
        Javac.Compiled result = compileFor(candidate, type);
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
        // An interface may have code of its own, so it is guarded like the rest, as a file beyond the student's.
        javac.ownClasses()
                .forEach((name, bytes) -> classes.put(name, new GuardedClasses.ClassFile(bytes, paths.size())));
        String className = candidate.type().binaryName();
        Program program = new Program(new GuardedClasses(classes::get), className, type, paths);
        Optional<String> objection = program.objection();
        if (objection.isPresent()) {
            return notFound(objection.get());
        }
        List<WorkingCopy> copies = result.sources().stream()
                .map(source -> new WorkingCopy(requireNonNull(written.get(source.path())), source))
                .toList();
        String notes = (note + " " + leftOutNote(result.leftOut())).strip();
        return new Built(
                new Build(Build.Outcome.READY, className, notes, paths, List.of(), List.of()),
                Optional.of(program),
                copies,
                List.of());
    }

    private static String leftOutNote(List<String> leftOut) {
        if (leftOut.isEmpty()) {
            return "";
        }
        return "Left out at no cost, since the drawing does not use it and it does not compile here: "
                + firstOf(leftOut, LEFT_OUT_NAMED) + ".";
    }

    /** A name can be mentioned without meaning the file that declares it, so a failure gets one try without the failing helpers. */
    private Javac.Compiled compileFor(ClassFinder.Candidate graded, Class<?> type) throws IOException {
        Outline root = graded.file();
        Javac.Compiled first = compile(finder.needs(root, Set.of()));
        if (first.errors().isEmpty()) {
            return first;
        }
        Set<String> failing = first.errors().stream().map(CompileError::path).collect(Collectors.toSet());
        Javac.Compiled second = compile(finder.needs(root, failing));
        boolean isOverLimit = false;
        for (Javac.Compiled attempt : second.equals(first) ? List.of(first) : List.of(second, first)) {
            Javac.Compiled pruned = pruned(attempt, graded.type().simpleName(), type);
            if (pruned.errors().isEmpty()) {
                return pruned;
            }
            isOverLimit |= pruned.errors().contains(PRUNING_LIMIT);
        }
        return isOverLimit ? first.withFirstError(PRUNING_LIMIT) : first;
    }

    /** Leaving one thing out can break another that used it, so this goes on while it finds more to leave out. */
    private Javac.Compiled pruned(Javac.Compiled failed, String className, Class<?> type) throws IOException {
        Javac.Compiled result = failed;
        Set<String> leftOut = new LinkedHashSet<>();
        for (int round = 0; round < MOST_PRUNINGS && !result.errors().isEmpty(); round++) {
            List<Syntax> files = javac.parse(result.sources()).files;
            Reach reach = new Reach(files, className, Rasterizers.method(type).getName());
            List<SourceFile> rest = new ArrayList<>();
            for (Syntax file : files) {
                Pruning pruning = new Pruning(file, reach, leftOut);
                for (CompileError error : result.errors()) {
                    if (error.path().equals(file.source().path())) {
                        pruning.prune(error.position());
                    }
                }
                rest.add(pruning.result());
            }
            if (rest.equals(result.sources())) {
                return result;
            }
            result = javac.parse(rest).compile(leftOut);
        }
        return result.errors().isEmpty() ? result : result.withFirstError(PRUNING_LIMIT);
    }

    private Javac.Compiled compile(List<Outline> files) throws IOException {
        List<SourceFile> sources = files.stream().map(Outline::source).toList();
        Set<SourceFile> key = Set.copyOf(sources);
        Javac.Compiled result = compiled.get(key);
        if (result == null) {
            result = (key.equals(all) ? parsed : javac.parse(sources)).compile(List.of());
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
                Optional.empty(),
                List.of(),
                result.errors());
    }

    private static Built notFound(String message) {
        return new Built(
                Build.failed(Build.Outcome.NOT_FOUND, message, List.of()), Optional.empty(), List.of(), List.of());
    }
}
