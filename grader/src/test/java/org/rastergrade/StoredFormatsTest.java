package org.rastergrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.catalogue.Catalogue;
import org.rastergrade.cli.Run;
import org.rastergrade.input.exercise.Marking;
import org.rastergrade.results.FeedbackLevel;
import org.rastergrade.results.Regrade;
import org.rastergrade.results.ResultsFile;

/** Files that users have stored, in a folder for each format. They must open whole in every later version, so they are never edited. */
class StoredFormatsTest {
    private static final Path FORMAT_ONE = Path.of("src/test/resources/format-1");
    private static final Path FORMAT_TWO = Path.of("src/test/resources/format-2");

    @TempDir
    Path folder;

    static List<Path> formats() {
        return List.of(FORMAT_ONE, FORMAT_TWO);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void resultsOpenWhole(Path stored) throws IOException {
        ByteArrayOutputStream rewritten = new ByteArrayOutputStream();
        ResultsFile.write(ResultsFile.read(stored.resolve("results.json")), rewritten);

        assertHolds(
                new ObjectMapper().readTree(rewritten.toByteArray()),
                new ObjectMapper().readTree(stored.resolve("results.json").toFile()));
    }

    @Test
    void resultsCanBeExported() {
        Path upload = folder.resolve("upload.csv");

        Run.of("export", FORMAT_ONE, "--format", "blackboard", "--out", upload).succeeded();
        assertThat(upload).content().contains("ada,20\r\n", "hana,0\r\n");

        Run.of(
                        "export",
                        FORMAT_TWO,
                        "--format",
                        "blackboard",
                        "--groups",
                        FORMAT_TWO.resolve("groups.csv"),
                        "--out",
                        upload)
                .succeeded();
        assertThat(upload).content().contains("ada,29.73\r\n", "ben,26.73\r\n", "dara,21.5\r\n", "hana,7.5\r\n");
    }

    /** Later releases add fields, and lose none. */
    private static void assertHolds(JsonNode now, JsonNode stored) {
        if (stored.isObject()) {
            stored.properties().forEach(field -> assertHolds(now.path(field.getKey()), field.getValue()));
        } else if (stored.isArray()) {
            assertThat(now).hasSize(stored.size());
            for (int i = 0; i < stored.size(); i++) {
                assertHolds(now.get(i), stored.get(i));
            }
        } else {
            assertThat(now).isEqualTo(stored);
        }
    }

    private void handIn(String student, Path file) {
        Fixtures.write(
                folder.resolve("class/Lab 1_" + student + "_attempt_2026-03-03-09-00-00_" + file.getFileName()),
                Fixtures.read(file));
    }

    private void assertStoredScores(Path stored) {
        assertThat(Regrade.changes(ResultsFile.read(stored.resolve("results.json")), Fixtures.results(folder)))
                .isEmpty();
    }

    @Test
    void anAssignmentWithItsExerciseAndOverridesGivesTheStoredScores() {
        for (String student : List.of("ada", "dara", "hana")) {
            handIn(student, Fixtures.EXAMPLES.resolve(student + "/BresenhamLine.java"));
        }

        Run.of(
                        "grade",
                        folder.resolve("class"),
                        "-e",
                        FORMAT_ONE.resolve("assignment.yaml"),
                        "-o",
                        folder.resolve("out"))
                .succeeded();

        assertStoredScores(FORMAT_ONE);
    }

    @Test
    void soDoesOneWithASavedWorksheetATaskOfOnesOwnAndGroups() {
        for (String student : List.of("ada", "dara", "hana")) {
            handIn(student, Fixtures.EXAMPLES.resolve(student + "/BresenhamLine.java"));
            handIn(student, FORMAT_TWO.resolve("box/Box.java"));
        }
        handIn("ada", FORMAT_TWO.resolve("worksheet.csv"));
        Path gradebook = Fixtures.write(folder.resolve("gradebook.csv"), """
                Last Name,First Name,Username,Lab 1 [Total Pts: 30 Score] |1
                Invented,Ada,ada,
                Invented,Ben,ben,
                Invented,Dara,dara,
                Invented,Hana,hana,
                """);

        Run.of(
                        "grade",
                        folder.resolve("class"),
                        "-e",
                        FORMAT_TWO.resolve("assignment.yaml"),
                        "--groups",
                        FORMAT_TWO.resolve("groups.csv"),
                        "--gradebook",
                        gradebook,
                        "-o",
                        folder.resolve("out"))
                .succeeded();

        assertStoredScores(FORMAT_TWO);
    }

    @Test
    void theStudentsCopiesInAKitStillCheckTheirWork() {
        Run check = Run.of(
                "check",
                Fixtures.EXAMPLES.resolve("ada/BresenhamLine.java"),
                FORMAT_TWO.resolve("box/Box.java"),
                "-e",
                FORMAT_TWO.resolve("kit/assignment.yaml"));

        assertThat(check.succeeded().out()).contains("In all: 26 / 26");
    }

    @Test
    void anExerciseKeepsItsMarkingAndItsFeedbackLevel() {
        Marking marking = Fixtures.exercise(Fixtures.read(FORMAT_TWO.resolve("triangle.yaml")))
                .marking();

        assertThat(marking.byMistake()).isFalse();
        assertThat(marking.feedback()).isEqualTo(FeedbackLevel.GROUPS);
    }

    /** An exercise file holds seeds and not cases, so it keeps its meaning only while the generators do. */
    @ParameterizedTest
    @MethodSource("formats")
    void everyStoredGeneratorStillMakesTheSameInputs(Path stored) {
        for (String line :
                Fixtures.read(stored.resolve("generators.txt")).lines().toList()) {
            String[] parts = line.split(" ", -1);
            Generator generator =
                    Catalogue.find(parts[0]).orElseThrow().shape().generators().get(parts[1]);
            Random random = new Random(1);

            assertThat(IntStream.range(0, 24)
                            .mapToObj(index -> generator.next(random, index, 20))
                            .toList()
                            .toString()
                            .hashCode())
                    .as(line)
                    .isEqualTo(Integer.parseInt(parts[2]));
        }
    }
}
