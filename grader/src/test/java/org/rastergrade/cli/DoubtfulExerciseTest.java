package org.rastergrade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Fixtures;
import org.rastergrade.input.exercise.Bundled;
import org.rastergrade.run.Language;

/** Files that open, but may not mean what their author thinks. */
class DoubtfulExerciseTest {
    private static final String CASES = "\nalgorithm: bresenham-line\ncases: [{input: {from: [0, 0], to: [5, 2]}}]";

    @TempDir
    Path folder;

    private String warningsOn(String exercise) {
        Fixtures.write(folder.resolve("class/ada.java"), Fixtures.GOOD);
        Path file = Fixtures.write(folder.resolve("lab.yaml"), exercise);
        return Run.of("grade", folder.resolve("class"), "-e", file, "-o", folder.resolve("out"))
                .succeeded()
                .err();
    }

    @Test
    void gradeSaysWhenAMissingFormatMeansMarksByCase() {
        assertThat(warningsOn("exercises: [bresenham-line]"))
                .contains("marked by case", "at the top of the assignment");
        assertThat(warningsOn("format: 2\nexercises: [bresenham-line]")).isEmpty();
        assertThat(warningsOn("marking: by-case" + CASES)).isEmpty();
    }

    @Test
    void aPriceThatLooksLikeAFractionIsQueried() {
        assertThat(warningsOn("format: 2\ncosts: {slip: 0.15}" + CASES))
                .contains("'slip' costs only 0.15%", "mean 15?");
        assertThat(warningsOn("format: 2\ncosts: {slip: 0, gap: 15}" + CASES)).isEmpty();
    }

    @Test
    void validateMissesAStatement() {
        Path file = Fixtures.write(
                folder.resolve("lab.yaml"),
                Bundled.named("dda-line").text().replaceFirst("(?m)^statement:.*\\n(\\s.*\\n)*", ""));

        assertThat(Run.of("validate", file).succeeded().out()).contains("no 'statement'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"java, c++", "[Java, C++]", "[java cpp]"})
    void languagesAreReadAsPeopleWriteThem(String languages) {
        assertThat(Fixtures.exercise("format: 2\nlanguages: " + languages + CASES)
                        .heading()
                        .languages())
                .containsExactly(Language.JAVA, Language.CPP);
    }
}
