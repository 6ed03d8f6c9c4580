package org.rastergrade.input.exercise;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.workflow.grading.SandboxedReferences;

class ExerciseFileTest {
    @TempDir
    Path folder;

    private Run validate(String text) {
        return Run.of("validate", Fixtures.write(folder.resolve("lab.yaml"), text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            points: 10        | pionts: 10                         | lab.yaml:5: unknown key 'pionts'; did you mean 'points'?
            bresenham-line    | bresenham-lien                     | lab.yaml:4: unknown algorithm 'bresenham-lien'; did you mean 'bresenham-line'?
            points: 10        | points: ten                        | lab.yaml:5: 'points' must be a number
            points: 10        | convention: clasic                 | did you mean 'classic'?
            points: 10        | id: again                          | lab.yaml:5: the key 'id' is given twice
            format: 1         | format: 3                          | needs a newer rastergrade
            to: [3, 3]        | to: [3]                            | lab.yaml:8: 'to' must be written as [x, y]
            to: [3, 3]        | to: [3, 3                          | lab.yaml:8:
            to: [3, 3]        | to: [3, 900000]                    | longer than 20000 pixels
            to: [14, 22]}     | to: [14, 22]}, expect: {decisions: [3, 1, -1, 7, 6]} | value 5 is 6 but should be 5
            points: 10        | groups: [{generator: ties, count: 9999}]             | 'count' must be from 1 to 5000
            points: 10        | groups: [{generator: ties, hidden: true}]            | needs 'hidden-seed'
            """)
    void aMistakeInAFileGetsItsLineAndCause(String right, String wrong, String message) {
        Path file = Fixtures.write(folder.resolve("lab.yaml"), Fixtures.SMALL_EXERCISE.replace(right, wrong));

        assertThat(Run.of("trace", file, 0, 0, 1, 1).refusal())
                .contains(message)
                .hasLineCount(1);
        assertThat(Run.of("validate", file).exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void aFileFromAWindowsEditorReadsLikeACleanOne(String charset) {
        String text = (charset.startsWith("UTF") ? "\uFEFF" : "")
                + Fixtures.SMALL_EXERCISE.replace("Lab 1", "Übung 1").replace("\n", "\r\n");
        Path file = Fixtures.write(folder.resolve("lab.yaml"), text.getBytes(Charset.forName(charset)));

        assertThat(Run.of("trace", file, 0, 0, 1, 1).succeeded().out()).startsWith("Übung 1");
    }

    @Test
    void aWeakExerciseIsMendedByTheCasesThatValidatePrints() {
        String weak = "algorithm: bresenham-line\ncases:\n  - input: {from: [9, 18], to: [14, 22]}\n";

        Run first = validate(weak);
        String advice = first.out()
                .lines()
                .filter(line -> line.matches(" +(- name|input): .*"))
                .map(line -> line.substring(2) + "\n")
                .collect(joining());

        assertThat(first.exit()).isEqualTo(1);
        assertThat(first.out()).contains("weak", "steep-slope");
        assertThat(validate(weak + advice).out()).startsWith("sound");
    }

    @Test
    void newWritesASoundCopyWithOtherHiddenCasesAndOverwritesNothing() {
        Path file = folder.resolve("lab.yaml");
        Run.of("new", "bresenham-line", "--out", file).succeeded();

        List<Case> own = Fixtures.exercise(Fixtures.read(file)).cases();
        List<Case> bundled = Fixtures.exercise("bresenham-line").cases();

        assertThat(own.get(5).problem().input())
                .isEqualTo(bundled.get(5).problem().input());
        assertThat(own.get(own.size() - 1).problem().input())
                .isNotEqualTo(bundled.get(own.size() - 1).problem().input());
        assertThat(Run.of("validate", folder).succeeded().out()).startsWith("sound");
        assertThat(Run.of("new", "bresenham-line", "--out", file).refusal()).contains("exists already");
    }

    @Test
    void anInstructorsOwnSolutionIsComparedExactlyAndTriedAgainstWrongOnes() {
        Fixtures.write(
                folder.resolve("Solution.java"),
                Fixtures.line("out.plot(x0, y0); out.plot(x1, y1); out.decision(x1 - x0);"));
        Path caught = Fixtures.write(folder.resolve("Caught.java"), Fixtures.GOOD);
        Fixtures.write(
                folder.resolve("Sly.java"),
                Fixtures.line("out.plot(x0, y0); out.plot(x1, y1); out.decision(Math.abs(x1 - x0));"));
        String text = """
                interface: LineRasterizer
                reference: {source: Solution.java, wrong: [Caught.java, Sly.java]}
                cases:
                  - input: {from: [0, 0], to: [5, 2]}
                  - {input: {from: [1, 1], to: [9, 9]}, hidden: true}
                """;

        Run run = validate(text);
        Exercise exercise = new ExerciseLibrary(new SandboxedReferences(Run.SANDBOX))
                .loadOne(folder.resolve("lab.yaml").toString());
        Path copy = Fixtures.write(folder.resolve("copy.yaml"), Copies.exercise(exercise.publicPart()));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains("Sly.java earns full marks", "input: {from: [0, 0], to: [-1,")
                .doesNotContain("Caught");
        assertThat(Fixtures.read(copy)).doesNotContain("Solution", "[9, 9]");
        assertThat(Run.of("check", folder.resolve("Solution.java"), "-e", copy).exit())
                .isZero();
        assertThat(Run.of("check", caught, "-e", copy).exit()).isEqualTo(1);
    }
}
