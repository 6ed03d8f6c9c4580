package org.rastergrade.workflow.handout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastergrade.Fixtures;
import org.rastergrade.catalogue.Catalogue;
import org.rastergrade.run.Language;
import org.rastergrade.run.harness.Answers;
import org.rastergrade.spi.LineRasterizer;

/** The packaged jar, and what it hands out. */
@DisabledOnOs(OS.WINDOWS)
class HandoutIT {
    private static final Path JAR = Path.of("target/rastergrade.jar").toAbsolutePath();
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    private record Output(int exit, String text) {}

    private ProcessBuilder process(Object... command) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder;
    }

    private Output run(Object... command) throws Exception {
        Process process = process(command).start();
        String text = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Output(process.waitFor(), text);
    }

    private Path kit() throws Exception {
        Fixtures.write(
                folder.resolve("lab.yaml"), Fixtures.SMALL_EXERCISE + "class: BresenhamLine\nhidden-seed: 424242\n");
        assertThat(run(JAVA, "-jar", JAR, "handout", "-e", "lab.yaml", "--out", "my kit")
                        .exit())
                .isZero();
        return folder.resolve("my kit");
    }

    @Test
    void aKitHoldsNothingHiddenAndIsAValidSubmission() throws Exception {
        Path kit = kit();
        try (Stream<Path> files = Files.walk(kit)) {
            assertThat(files.filter(file -> Files.isRegularFile(file) && !file.endsWith("rastergrade.jar"))
                            .map(Fixtures::read)
                            .collect(joining()))
                    .contains("Bresenham's algorithm")
                    .doesNotContain("7341", "424242", "secret");
        }
        assertThat(Fixtures.unzip(Files.readAllBytes(kit.resolve("lib/rastergrade.jar"))))
                .allSatisfy((name, content) -> {
                    assertThat(name).doesNotEndWith(".java");
                    assertThat(name.startsWith("exercises/") && content.contains("hidden-seed"))
                            .isFalse();
                });
        assertThat(run(kit.resolve("check")).exit()).isEqualTo(1);

        Fixtures.write(
                kit.resolve("src/main/java/BresenhamLine.java"),
                Fixtures.line("if (x0 > 1000) return;" + Fixtures.CORRECT));
        assertThat(run(kit.resolve("check")).text()).contains("PASSED", "1 hidden case remains");

        Files.move(kit, Files.createDirectory(folder.resolve("class")).resolve("ada"));
        run(JAVA, "-jar", JAR, "grade", "class", "-e", "lab.yaml", "--out", "out");
        assertThat(Fixtures.results(folder).submissions().get(0).score()).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"C", "CPP", "PYTHON"})
    void aKitInAnotherLanguageHasAStubThatBuildsForEveryInterface(Language language) throws Exception {
        Answers.require(language);
        Map<Class<?>, String> onePerInterface = new LinkedHashMap<>(Map.of(LineRasterizer.class, "bresenham-line"));
        Catalogue.all().forEach(each -> onePerInterface.putIfAbsent(each.shape().type(), each.id()));
        List<Object> command =
                new ArrayList<>(List.of(JAVA, "-jar", JAR, "handout", "--language", language.id(), "--out", "kit"));
        onePerInterface.values().forEach(id -> command.addAll(List.of("-e", id)));
        command.addAll(List.of(
                "-e", Path.of("../examples/rounded-rectangle/exercise.yaml").toAbsolutePath()));
        assertThat(run(command.toArray()).exit()).isZero();
        Fixtures.write(folder.resolve("kit/bresenham_line." + language.extension()), Answers.right(language));

        JsonNode exercises = new ObjectMapper()
                .readTree(run(folder.resolve("kit/check"), "--json").text())
                .at("/submissions/0/exercises");

        assertThat(exercises).hasSize(onePerInterface.size() + 1);
        assertThat(exercises)
                .allSatisfy(each -> assertThat(each.at("/diagnoses/0/id").asText())
                        .as(each.toString())
                        .isEqualTo(each.get("id").asText().equals("bresenham-line") ? "" : "draws-nothing"));
        assertThat(exercises.get(0).get("status").asText()).isEqualTo("passed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        C      | if (fopen("%s", "r")) return;
        PYTHON | if __import__('os').path.exists('%s'): return
        """)
    void onGradescopeAnotherUserRunsTheAnswerAndCannotReadTheHiddenCases(Language language, String peek)
            throws Exception {
        Answers.require(language);
        assumeTrue(System.getProperty("user.name").equals("root"), "only root can change users");
        folder.toFile().setExecutable(true, false);
        Fixtures.write(folder.resolve("lab.yaml"), Answers.SMALL_EXERCISE);
        run(JAVA, "-jar", JAR, "handout", "-e", "lab.yaml", "--gradescope", "--out", ".");
        Fixtures.unzip(Files.readAllBytes(folder.resolve("autograder.zip")))
                .forEach((name, content) -> Fixtures.write(
                        folder.resolve("root/source").resolve(name), content.getBytes(StandardCharsets.ISO_8859_1)));
        Path hidden = folder.resolve("root/source/exercises/lab.yaml");
        assertThat(hidden.toFile().setReadable(true, false)).isTrue();
        Fixtures.write(
                folder.resolve("root/submission/line." + language.extension()),
                Answers.line(language, "", peek.formatted(hidden) + "\n" + Answers.rightBody(language)));
        Fixtures.write(folder.resolve("root/submission_metadata.json"), "{}");

        Output output = run("env", "RASTERGRADE_BUBBLEWRAP=off", "bash", "root/source/run_autograder");

        String results = Fixtures.read(folder.resolve("root/results/results.json"));
        assertThat(output.exit()).as(output.text() + results).isZero();
        assertThat(new ObjectMapper().readTree(results).get("score").asDouble()).isEqualTo(10);
        assertThat(Fixtures.read(folder.resolve("root/source/setup.sh"))).contains(" gcc ", " python3");
    }

    @Test
    @Timeout(120)
    void watchChecksAgainOnSaveAndItsWorkerDiesWithIt() throws Exception {
        Path kit = kit();
        Process watch = process(kit.resolve("check"), "--watch").start();
        List<ProcessHandle> workers;
        try (BufferedReader out = watch.inputReader(UTF_8)) {
            assertThat(out.lines()
                            .takeWhile(line -> !line.startsWith("Watching"))
                            .toList())
                    .anyMatch(line -> line.contains("FAILED"));
            Fixtures.write(kit.resolve("src/main/java/BresenhamLine.java"), Fixtures.GOOD);
            assertThat(out.lines()
                            .takeWhile(line -> !line.startsWith("Watching"))
                            .toList())
                    .anyMatch(line -> line.contains("PASSED"));
            workers = watch.descendants().toList();
        } finally {
            watch.destroyForcibly();
        }
        assertThat(workers).isNotEmpty();
        // A process that nobody has reaped yet still counts as alive, but has no command any more.
        while (workers.stream().anyMatch(worker -> worker.info().command().isPresent())) {
            Thread.sleep(20);
        }
    }

    @Test
    void theAutograderRunsInGradescopesLayout() throws Exception {
        Fixtures.write(folder.resolve("lab.yaml"), Fixtures.SMALL_EXERCISE);
        Fixtures.write(
                folder.resolve("a.yaml"),
                "exercises: [lab.yaml]\ndue: 2026-03-02 21:00\ntimezone: UTC\nlate: {percent-per-day: 10}\n");
        run(JAVA, "-jar", JAR, "handout", "-e", "a.yaml", "--gradescope", "--out", ".");
        Fixtures.unzip(Files.readAllBytes(folder.resolve("autograder.zip")))
                .forEach((name, content) -> Fixtures.write(
                        folder.resolve("root/source").resolve(name), content.getBytes(StandardCharsets.ISO_8859_1)));
        Files.copy(folder.resolve("root/source/run_autograder"), folder.resolve("root/run_autograder"));
        Fixtures.write(
                folder.resolve("root/submission/A.java"),
                Fixtures.line("if (x0 > 1000) throw new Error(\"\" + x0);" + Fixtures.CORRECT));
        Fixtures.write(
                folder.resolve("root/submission_metadata.json"),
                "{\"created_at\": \"2026-03-02T14:22:32.365935-07:00\"}");

        Output output = run("bash", "root/run_autograder");

        assertThat(output.exit()).as(output.text()).isZero();
        JsonNode results = new ObjectMapper()
                .readTree(folder.resolve("root/results/results.json").toFile());
        assertThat(results.get("score").asDouble()).isEqualTo(4);
        assertThat(results.get("tests"))
                .map(test -> test.get("score").asDouble() + " "
                        + test.get("visibility").asText())
                .containsExactly("5.0 visible", "0.0 after_published");
        assertThat(results.toString()).doesNotContain("7341");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theScriptWorksUnderAnAccentedPathInThePlainLocale() throws Exception {
        Fixtures.write(kit().resolve("src/main/java/BresenhamLine.java"), Fixtures.GOOD);

        // The shell spells the name, so that this JVM's own locale does not matter.
        Output output = run(
                "sh",
                "-c",
                "to=$(printf '\\303\\234bung'); mv 'my kit' $to; LC_ALL=C $to/check --case point; mv $to back");

        assertThat(output.text()).contains("PASSED", "(3,3)->(3,3)");
    }
}
