package org.rastergrade.assess.judge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Fixtures;
import org.rastergrade.results.Breach;
import org.rastergrade.results.Effort;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Status;

class TechniqueTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            integer-only     | double m = (double) y1 / x1; if (m > 99) return;
            no-roots-or-trig | long root = (long) Math.sqrt(x1);
            no-roots-or-trig | long root = (long) Math.pow(x1, 0.5);
            linear-work      | for (int i = 0; i < 9000; i++) {}
            no-repeats       | out.plot(x0, y0);
            """)
    void aBreachNamesTheLineAndCostsWhatTheExerciseSays(String rule, String statement) {
        String exercise = Fixtures.SMALL_EXERCISE + "rules: {" + rule + ": 25}\n";

        ExerciseResult result = Fixtures.grade(exercise, Fixtures.line(statement + Fixtures.CORRECT));

        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.score()).isEqualTo(7.5);
        assertThat(result.breaches())
                .singleElement()
                .extracting(Breach::message)
                .asString()
                .contains("Work.java:4");
        assertThat(Fixtures.grade(exercise, Fixtures.GOOD).status()).isEqualTo(Status.PASSED);
    }

    @Test
    void codeThatIsNeverExecutedIsNoBreach() {
        assertThat(Fixtures.grade(
                                "bresenham-line",
                                Fixtures.line("if (x0 == 99999) out.plot((int) (x0 * 0.5), 0);" + Fixtures.CORRECT))
                        .breaches())
                .isEmpty();
    }

    @Test
    void effortIsReportedBesideTheReferences() {
        Effort plain = Fixtures.grade("bresenham-line", Fixtures.GOOD).effort();
        Effort wasteful = Fixtures.grade(
                        "bresenham-line", Fixtures.line("for (int i = 0; i < 900; i++) {}" + Fixtures.CORRECT))
                .effort();

        assertThat(wasteful.stepsPerPixel()).isGreaterThan(2 * plain.stepsPerPixel());
        assertThat(wasteful.referenceStepsPerPixel()).isPositive().isEqualTo(plain.referenceStepsPerPixel());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x0 = (int) new java.awt.Point(x0, y0).getX();", "int sign = (int) Math.signum(x1 - x0);"})
    void aWholeNumberThatOnlyPassesThroughADoubleIsNoBreach(String statement) {
        assertThat(Fixtures.grade("bresenham-line", Fixtures.line(statement + Fixtures.CORRECT))
                        .status())
                .isEqualTo(Status.PASSED);
    }
}
