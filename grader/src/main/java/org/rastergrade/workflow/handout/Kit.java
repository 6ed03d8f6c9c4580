package org.rastergrade.workflow.handout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.Copies;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.Inputs;
import org.rastergrade.input.exercise.TaskShape;
import org.rastergrade.run.Language;
import org.rastergrade.support.document.Document;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.WholeFile;
import org.rastergrade.support.files.ZipWriter;

/** The starter project. It is made from the public part of an assignment alone. */
public final class Kit {
    public static final String ASSIGNMENT = "assignment.yaml";

    static final String EXERCISES = "exercises/";

    private static final String JAR = "lib/rastergrade.jar";

    /** The kit's scripts name their own folder here, so that they work from anywhere. */
    private static final String HOME_PROPERTY = "rastergrade.kit";

    /** With more exercises than this, Maven shows each one's bill without its picture. */
    private static final int MOST_PICTURES = 4;

    private Kit() {}

    /** The kit that the working directory is in. */
    public static Optional<Path> find() {
        return Stream.concat(
                        Stream.ofNullable(System.getProperty(HOME_PROPERTY)).map(Path::of),
                        Stream.iterate(Path.of("").toAbsolutePath(), Objects::nonNull, Path::getParent))
                .filter(folder ->
                        Files.isRegularFile(folder.resolve(ASSIGNMENT)) && Files.isRegularFile(folder.resolve(JAR)))
                .findFirst();
    }

    /** Writes into a new or empty folder, since any other may hold somebody's work, or something that students must not get. */
    public static void write(Assignment whole, Language language, Path folder) {
        try (Stream<Path> present = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
            if (present.findAny().isPresent()) {
                throw new BadInputException(folder
                        + " is not empty. Name a new folder, so that nothing is overwritten or handed out by accident");
            }
        } catch (IOException e) {
            throw new BadInputException(folder + " is not a folder that can be written to. Name a new one");
        }
        files(whole.publicPart(), language).forEach((name, content) -> {
            WholeFile.write(folder.resolve(name), out -> out.write(content));
            if (ZipWriter.isScript(content)) {
                folder.resolve(name).toFile().setExecutable(true, false);
            }
        });
    }

    private static Map<String, byte[]> files(Assignment assignment, Language language) {
        Map<String, byte[]> files = exerciseFiles(assignment);
        files.putAll(
                language == Language.JAVA
                        ? mavenProject(assignment.exercises())
                        : FunctionStubs.files(assignment.exercises(), language));
        String readme = language == Language.JAVA ? "README.md" : "README-" + (language.isC() ? "c" : "python") + ".md";
        files.put(
                "README.md",
                Template.fill(
                        readme,
                        Map.of(
                                "title",
                                assignment.title(),
                                "terms",
                                Statement.terms(assignment.terms()),
                                "compiler",
                                language == Language.C ? "gcc" : "g++",
                                "standard",
                                language == Language.C ? "C17" : "C++17 or C++20",
                                "exercises",
                                assignment.exercises().stream()
                                        .map(each -> Statement.of(each, language))
                                        .collect(joining("\n")))));
        for (String script : language.isC() ? List.of("check") : List.of("check", "check.cmd")) {
            files.put(script, Template.fill(script, Map.of()));
        }
        files.put(JAR, GraderJar.forStudents());
        return files;
    }

    private static Map<String, byte[]> mavenProject(List<Exercise> exercises) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        Stub.of(exercises).forEach(stub -> files.put(stub.path(), stub.source()));
        for (Exercise exercise : exercises) {
            TaskShape.sourceOf(exercise.shape())
                    .forEach(source -> files.put(
                            Stub.path(exercise.shape().type().getName()),
                            source.text().getBytes(UTF_8)));
        }
        files.put(
                "src/test/java/ExercisesTest.java",
                Template.fill("ExercisesTest.java.txt", Map.of("tests", tests(exercises))));
        files.put(
                "pom.xml",
                Template.fill("pom.xml", Map.of("report", exercises.size() > MOST_PICTURES ? "bill" : "screen")));
        files.put(".mvn/maven.config", "--no-transfer-progress\n".getBytes(UTF_8));
        files.put(".gitignore", "target/\n".getBytes(UTF_8));
        return files;
    }

    /** The assignment and its exercises. */
    static Map<String, byte[]> exerciseFiles(Assignment assignment) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(ASSIGNMENT, Copies.assignment(assignment, EXERCISES).getBytes(UTF_8));
        for (Exercise exercise : assignment.exercises()) {
            byte[] copy = Copies.exercise(exercise).getBytes(UTF_8);
            if (copy.length > Document.MAX_MEGABYTES << 20) {
                throw new BadInputException(exercise.id() + " takes more than " + Document.MAX_MEGABYTES
                        + " MB with its expected pixels written out; use fewer or smaller cases");
            }
            files.put(EXERCISES + Copies.fileName(exercise), copy);
        }
        return files;
    }

    private static String tests(List<Exercise> exercises) {
        return IntStream.range(0, exercises.size())
                .mapToObj(index -> """
                            @TestFactory
                            @DisplayName(%s)
                            Stream<DynamicNode> exercise%d() {
                                return RasterGrade.tests(%s, %s.class);
                            }
                        """.formatted(
                        Inputs.quote(exercises.get(index).heading().title()),
                        index + 1,
                        Inputs.quote(EXERCISES + Copies.fileName(exercises.get(index))),
                        Stub.className(exercises.get(index))).stripTrailing())
                .collect(joining("\n\n"));
    }
}
