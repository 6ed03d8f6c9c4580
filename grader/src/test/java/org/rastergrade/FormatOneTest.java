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
import org.rastergrade.algorithm.Generator;
import org.rastergrade.catalogue.Catalogue;
import org.rastergrade.cli.Run;
import org.rastergrade.results.Regrade;
import org.rastergrade.results.ResultsFile;

/** Files that users have stored in format 1. They must open whole in every later version, so they are never edited. */
class FormatOneTest {
    private static final Path STORED = Path.of("src/test/resources/format-1");

    @TempDir
    Path folder;

    @Test
    void resultsOpenWholeAndCanBeExported() throws IOException {
        ByteArrayOutputStream rewritten = new ByteArrayOutputStream();
        ResultsFile.write(ResultsFile.read(STORED.resolve("results.json")), rewritten);
        Run.of("export", STORED, "--format", "blackboard", "--out", folder.resolve("upload.csv"))
                .succeeded();

        assertHolds(
                new ObjectMapper().readTree(rewritten.toByteArray()),
                new ObjectMapper().readTree(STORED.resolve("results.json").toFile()));
        assertThat(folder.resolve("upload.csv")).content().contains("ada,20\r\n", "hana,0\r\n");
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

    @Test
    void anAssignmentWithItsExerciseAndOverridesGivesTheStoredScores() {
        for (String student : List.of("ada", "dara", "hana")) {
            Fixtures.write(
                    folder.resolve("class/Lab 1_" + student + "_attempt_2026-03-03-09-00-00_BresenhamLine.java"),
                    Fixtures.read(Fixtures.EXAMPLES.resolve(student + "/BresenhamLine.java")));
        }

        Run.of("grade", folder.resolve("class"), "-e", STORED.resolve("assignment.yaml"), "-o", folder.resolve("out"))
                .succeeded();

        assertThat(Regrade.changes(ResultsFile.read(STORED.resolve("results.json")), Fixtures.results(folder)))
                .isEmpty();
    }

    /** An exercise file holds seeds and not cases, so it keeps its meaning only while the generators do. */
    @Test
    void everyStoredGeneratorStillMakesTheSameInputs() {
        for (String line :
                Fixtures.read(STORED.resolve("generators.txt")).lines().toList()) {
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
