package org.rastergrade.workflow.handout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastergrade.Fixtures;
import org.rastergrade.run.Language;
import org.rastergrade.run.harness.Answers;

@DisabledOnOs(OS.WINDOWS)
class AutograderIT extends PackagedJar {
    /** Unpacks it where Gradescope does. */
    private void installAutograder(String exercise) throws Exception {
        run(JAVA, "-jar", JAR, "handout", "-e", exercise, "--gradescope", "--out", ".");
        Fixtures.unzip(Files.readAllBytes(folder.resolve("autograder.zip")))
                .forEach((name, content) -> Fixtures.write(
                        folder.resolve("root/source").resolve(name), content.getBytes(StandardCharsets.ISO_8859_1)));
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
        installAutograder("lab.yaml");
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
    void theInstructorAndTheStudentLearnWhyThereIsNoScore() throws Exception {
        Fixtures.write(folder.resolve("lab.yaml"), Answers.SMALL_EXERCISE);
        installAutograder("lab.yaml");
        Fixtures.write(folder.resolve("root/submission/line.c"), Answers.right(Language.C));
        Fixtures.write(folder.resolve("root/submission_metadata.json"), "{}");

        Output output = run("env", "PATH=" + folder, JAVA, "-jar", JAR, "gradescope", "root");

        JsonNode results = new ObjectMapper()
                .readTree(folder.resolve("root/results/results.json").toFile());
        assertThat(results.has("score")).isFalse();
        assertThat(results.get("output").asText()).contains("not your doing", "gcc was not found");
        assertThat(output.text()).contains("Lab 1 has no score", "gcc was not found");
    }

    @Test
    void theAutograderRunsInGradescopesLayout() throws Exception {
        Fixtures.write(folder.resolve("lab.yaml"), Fixtures.SMALL_EXERCISE);
        Fixtures.write(
                folder.resolve("a.yaml"),
                "exercises: [lab.yaml]\ndue: 2026-03-02 21:00\ntimezone: UTC\nlate: {percent-per-day: 10}\n");
        installAutograder("a.yaml");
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
}
