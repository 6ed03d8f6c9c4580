package org.rastergrade.input.exercise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.support.document.Document;
import org.rastergrade.support.document.Node;
import org.rastergrade.support.document.Spelling;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.Text;

/** Finds what a name on the command line stands for: a bundled exercise, a file, or a folder of files. */
public record ExerciseLibrary(ReferenceRunner runner) {
    private static final Pattern FILE_NAME = Pattern.compile("(?i).*\\.(ya?ml|json)(\\.txt)?");

    public static boolean looksLikeFile(String name) {
        return FILE_NAME.matcher(name.strip()).matches();
    }

    static Node document(Path file) {
        return Document.parse(file.toString(), Text.bytes(file, Document.MAX_MEGABYTES));
    }

    /** Everything that the names stand for, as one assignment. */
    public Assignment load(List<String> names) {
        List<Exercise> exercises = new ArrayList<>();
        List<Assignment> written = new ArrayList<>();
        for (String name : new LinkedHashSet<>(names)) {
            for (String item : expand(name)) {
                Path file = Path.of(item);
                Optional<Node> root = isBundled(item) ? Optional.empty() : Optional.of(document(file));
                if (root.isEmpty()) {
                    exercises.add(Bundled.named(item).exercise());
                } else if (!AssignmentReader.isAssignment(root.get())) {
                    exercises.add(new ExerciseReader(root.get(), file, runner).read());
                } else if (item.equals(name)) {
                    written.add(AssignmentReader.read(root.get(), file, runner));
                    exercises.addAll(written.get(written.size() - 1).exercises());
                } else {
                    throw root.get()
                            .error(
                                    "this is an assignment, in a folder of exercises. Name the assignment file itself, or move it out");
                }
            }
        }
        if (written.size() > 1) {
            throw new BadInputException("only one assignment file can be used at a time");
        }
        requireDistinctNames(exercises);
        return written.isEmpty()
                ? Assignment.of(exercises)
                : new Assignment(
                        written.get(0).title(), exercises, written.get(0).terms());
    }

    /** One exercise, for the commands that work on no more. */
    public Exercise loadOne(String name) {
        List<Exercise> exercises = load(List.of(name)).exercises();
        if (exercises.size() > 1) {
            throw new BadInputException(name + " holds " + exercises.size() + " exercises; name one");
        }
        return exercises.get(0);
    }

    // A student may well have a folder of sources that is named after the exercise.
    private static boolean isBundled(String name) {
        return Bundled.ids().contains(name) && !Files.isRegularFile(Path.of(name));
    }

    /** The files in a folder, or else the name itself. */
    public static List<String> expand(String name) {
        Path path = Path.of(name);
        if (isBundled(name) || Files.isRegularFile(path)) {
            return List.of(name);
        }
        if (!Files.isDirectory(path)) {
            throw new BadInputException(
                    looksLikeFile(name) || path.getNameCount() > 1
                            ? "there is no exercise file or folder " + name
                            : Spelling.unknown("exercise", name, Bundled.ids()));
        }
        try (Stream<Path> entries = Files.list(path)) {
            List<String> files = entries.filter(
                            file -> !file.getFileName().toString().startsWith("."))
                    .map(Path::toString)
                    .filter(file -> looksLikeFile(file) && !file.endsWith(".schema.json"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException(name + " holds no .yaml or .json file");
            }
            return files;
        } catch (IOException e) {
            throw BadInputException.cannot("list", path, e);
        }
    }

    private static void requireDistinctNames(List<Exercise> exercises) {
        Set<String> ids = new HashSet<>();
        Map<String, List<SourceFile>> interfaces = new HashMap<>();
        for (Exercise exercise : exercises) {
            String name = exercise.shape().type().getSimpleName();
            List<SourceFile> source = TaskShape.sourceOf(exercise.shape());
            if (!interfaces.computeIfAbsent(name, key -> source).equals(source)) {
                throw new BadInputException(
                        "two exercises have different interfaces that are both called " + name + "; rename one");
            }
            if (!ids.add(exercise.id())) {
                throw new BadInputException("two exercises have the id '" + exercise.id() + "'; give each its own");
            }
        }
    }
}
