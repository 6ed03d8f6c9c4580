package org.rastergrade.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Fixtures;
import org.rastergrade.input.exercise.Bundled;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void theReadmesCommandGradesTheExampleClass() {
        String command = Fixtures.read(Path.of("../README.md"))
                .lines()
                .filter(line -> line.startsWith("    ./rastergrade grade examples"))
                .findFirst()
                .orElseThrow();
        Object[] arguments = Stream.of(command.strip().split(" ", -1))
                .skip(1)
                .map(word ->
                        word.equals("out") ? folder.resolve("out") : word.startsWith("examples") ? "../" + word : word)
                .toArray();

        Run.of(arguments).succeeded();

        assertThat(Fixtures.results(folder).submissions().stream()
                        .map(student -> student.id() + " "
                                + student.exercises().stream()
                                        .map(each -> each.diagnoses().isEmpty()
                                                ? each.status().id()
                                                : each.diagnoses().get(0).id())
                                        .collect(joining(" "))))
                .containsExactly(
                        "ada passed passed",
                        "ben passed passed",
                        "chen negative-direction missing-octants",
                        "dara wrong-increment past-diagonal",
                        "emil endpoint-missing passed",
                        "farah negative-direction update-order",
                        "gus no-decisions center-ignored",
                        "hana missing-semicolon passed",
                        "ivo no-decisions tie-rule",
                        "jo refused-call missing",
                        "kemi initial-decision initial-decision",
                        "luis steep-slope passed");
    }

    @Test
    void traceGivesTheWorkedExampleInEachConvention() {
        assertThat(Run.of("trace", "bresenham-line", 9, 18, 14, 22, "--json")
                        .out()
                        .strip())
                .isEqualTo(
                        "{\"pixels\": [[9, 18], [10, 19], [11, 20], [12, 20], [13, 21], [14, 22]], \"decisions\": [3, 1, -1, 7, 5]}");
        assertThat(Run.of("trace", "midpoint-line", 0, 2, 6, 4, "--json", "--convention", "implicit")
                        .out())
                .contains("[2, -2, 6, 2, -2, 6]");
    }

    @Test
    void aConsoleWithoutUnicodeGetsPlainCharacters() {
        assertThat(Run.in(Run.SANDBOX, StandardCharsets.US_ASCII, "trace", "dda-line", -1, 7, 3, -2)
                        .out())
                .contains("(-1,7)->(3,-2)")
                .doesNotContain("?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"check", "grade", "export", "trace", "validate", "handout", "list", "new", "schema", "completion"
            })
    void everyCommandHasHelpWithAnExample(String command) {
        assertThat(Run.of(command, "--help").succeeded().out()).contains("Example:", "rastergrade " + command);
        assertThat(Run.of("completion").out()).contains("_picocli_rastergrade_" + command);
    }

    @Test
    void listNamesEveryBundledExercise() {
        assertThat(Run.of("list").succeeded().out().lines().map(line -> line.substring(0, line.indexOf(' '))))
                .isEqualTo(Bundled.ids());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            chek                                   | did you mean 'check'
            trace bresenhm-line 0 0 1 1            | did you mean 'bresenham-line'
            trace bresenham-line 0 0 1             | expected from.x from.y to.x to.y
            list --verbos                          | unknown option
            check absent.java -e dda-line          | there is no file or folder absent.java
            check .                                | --exercise
            grade absent -e dda-line -o target/x   | no such file or folder
            grade . -e dda-line -o .               | --out is the folder of submissions
            export absent --format canvas -o x.csv | name the folder that 'grade' wrote
            """)
    void aWrongCallGetsOneMessage(String line, String message) {
        assertThat(Run.of((Object[]) line.split(" ", -1)).refusal())
                .contains(message)
                .hasLineCount(1);
    }
}
