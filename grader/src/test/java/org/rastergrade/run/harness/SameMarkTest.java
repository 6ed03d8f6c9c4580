package org.rastergrade.run.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Place;
import org.rastergrade.results.Status;
import org.rastergrade.run.Language;

class SameMarkTest {
    private static final Set<Language> OTHERS = EnumSet.complementOf(EnumSet.of(Language.JAVA));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run + 1             | run             | endpoint-missing
            2 * rise - run      | rise - run      | initial-decision
            2 * (rise - run)    | 2 * rise - run  | wrong-increment
            p >= 0              | p < 0           | branches-swapped
            out.decision(p)     | p = p           | no-decisions
            dy > dx             | dy < 0          | steep-slope
            """)
    void aMistakeHasOneNameAndOnePriceInEveryLanguage(String right, String wrong, String id) {
        ExerciseResult inJava =
                Fixtures.grade("bresenham-line", Answers.line(Language.JAVA, "", Answers.CURLY.replace(right, wrong)));
        assertThat(Fixtures.ids(inJava)).containsExactly(id);
        for (Language language : OTHERS) {
            ExerciseResult result = Answers.grade(
                    "bresenham-line",
                    language,
                    Answers.line(language, "", Answers.rightBody(language).replace(right, wrong)));
            assertThat(Fixtures.ids(result)).as(language.title()).containsExactly(id);
            assertThat(result.score()).as(language.title()).isEqualTo(inJava.score());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        err = dx - dy | err = dx + dy | initial-decision
        err -= dy     | err -= dx     | wrong-increment
        err += dx     | err -= dx     | wrong-increment
        e2 = 2 * err  | e2 = err      | wrong-condition
        e2 > -dy      | e2 > dy       | wrong-condition
        """)
    void aSlipInTheLoopWithTwoTestsIsProvenWithoutARepair(String right, String wrong, String id) {
        String body = Fixtures.CORRECT.replace("Math.", "").replace("true", "1").replace(right, wrong);
        ExerciseResult result = Answers.grade("bresenham-line", Language.C, Answers.line(Language.C, "", body));
        assertThat(Fixtures.ids(result)).containsExactly(id);
        assertThat(result.score()).isEqualTo(8);
    }

    @Test
    void theExampleStudentsGetWhatTheirCommentsSay(@TempDir Path folder) {
        OTHERS.forEach(Answers::require);
        Run.of("grade", "../examples/other-languages", "-e", "bresenham-line", "-o", folder.resolve("out"))
                .succeeded();
        assertThat(Fixtures.results(folder).submissions())
                .extracting(each -> Fixtures.ids(each.exercises().get(0)))
                .containsExactly(List.of(), List.of("steep-slope"), List.of("endpoint-missing"));
    }

    static Stream<Path> labPrograms() throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of("src/test/resources/languages"), 2)) {
            return paths.filter(path -> path.getNameCount() == 6).sorted().toList().stream();
        }
    }

    /** A language model wrote them, after the habits of public lab programs. */
    @ParameterizedTest
    @MethodSource("labPrograms")
    void aRightProgramInTheStyleOfALabSheetPasses(Path folder) {
        Submission submission = Submission.local(List.of(folder));
        submission.entries().forEach(entry -> Answers.require(Language.of(entry.path())));
        ExerciseResult result =
                Fixtures.verdict(folder.getName(4).toString(), submission).result();
        assertThat(result.status()).as(result.headline()).isEqualTo(Status.PASSED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C      | if ((float) dy / dx > 1) p += 0;        | true
            C      | p += 0 * (int) (dx / 2.0);              | true
            CPP    | p += 0 * round(dx / 2.0);               | true
            C      | if (dy < 0.0) printf("%f", dx / 3.0);   | false
            CPP    | p += 0 * (int) fabs(dx) * round(2.0);   | false
            PYTHON | p += 0 * (dy / 7 > 1)                   | true
            PYTHON | p += 0 * round(dx / 2)                  | true
            PYTHON | print(round(dx / 3), int(float(dx)) < 1.0) | false
            """)
    void integerOnlyIsBrokenOnlyByAFractionThatMatters(Language language, String statement, boolean breaks) {
        String body =
                Answers.rightBody(language).replaceFirst("(?m)^for ", Matcher.quoteReplacement(statement) + "\nfor ");
        ExerciseResult result = Answers.grade("bresenham-line", language, Answers.line(language, "", body));
        assertThat(result.score()).as(result.headline()).isEqualTo(breaks ? 7 : 10);
        assertThat(result.headline())
                .contains(breaks ? "line." + language.extension() + ":8 depends on a number that is not whole" : "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C      | out.plot(x0, y0);    | out.plot(x0, y0)    | missing-semicolon | 9
            CPP    | 2 * rise - run;      | 2 * rise - run      | missing-semicolon | 7
            C      | 2 * rise - run       | 2 * rise – run      | pasted-character  | 7
            PYTHON | 2 * rise - run       | 2 * rise – run      | pasted-character  | 7
            PYTHON | range(run + 1):      | range(run + 1)      | missing-colon     | 8
            C      | (rise - run); }      | (rise - run);       | unmatched-bracket | 11
            """)
    void aSlipThatStopsTheCompilerCostsOnePoint(Language language, String right, String wrong, String id, int line) {
        ExerciseResult result = Answers.grade(
                "bresenham-line",
                language,
                Answers.line(language, "", Answers.rightBody(language).replace(right, wrong)));
        assertThat(result.status()).isEqualTo(Status.COMPILE_ERROR);
        assertThat(result.score()).as(result.message()).isEqualTo(9);
        assertThat(Fixtures.ids(result)).containsExactly(id);
        assertThat(result.diagnoses().get(0).places()).extracting(Place::line).containsExactly(line);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C      | y1 = undefined;  | 'undefined' undeclared
            CPP    | nowhere(1);      | 'nowhere' was not declared
            C      | nowhere(1);      | undefined reference to `nowhere'
            PYTHON | if x0 = 1: pass  | invalid syntax
            """, quoteCharacter = '"')
    void anErrorNamesTheStudentsOwnFileAndLine(Language language, String statement, String words) {
        ExerciseResult result = Answers.after(language, "", statement).result();
        assertThat(result.status()).isEqualTo(Status.COMPILE_ERROR);
        assertThat(result.message())
                .startsWith("line." + language.extension() + ":3: error: ")
                .contains(words, statement);
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void textAroundTheProgramDoesNotHideIt(Language language) {
        String source = "Name: Ada Invented\n" + Answers.right(language) + "\nOutput:\n(9, 18) (10, 19)\n";

        assertThat(Answers.grade("bresenham-line", language, source).score()).isEqualTo(10);
    }

    @Test
    void aPythonFunctionMayReturnAListOfXAndOneOfY() {
        String body = "xs, ys = [], []\n" + Answers.INDENTED.replace("out.plot(x0, y0)", "xs.append(x0); ys.append(y0)")
                + "\nreturn xs, ys";

        assertThat(Answers.grade("bresenham-line", Language.PYTHON, Answers.line(Language.PYTHON, "", body))
                        .score())
                .isEqualTo(10);
    }

    @Test
    void adviceNamesTheCallsThatCHas() {
        ExerciseResult result =
                Answers.grade("bresenham-line", Language.C, Answers.line(Language.C, "", "line(x0, y0, x1, y1);"));
        assertThat(result.score()).isZero();
        assertThat(result.headline()).contains("No call of plot is reached", "line() does nothing");
    }

    @Test
    void anIntegerSlopeIsTheSameMistakeWhereDividingByZeroIsASignal() {
        String body = "int n = (x1 - x0) * (x1 - x0) > (y1 - y0) * (y1 - y0) ? x1 - x0 : y1 - y0; n = n < 0 ? -n : n;"
                + " double ax = (x1 - x0) / n, ay = (y1 - y0) / n;"
                + " for (int k = 0; k <= n; k++) out.plot((int) (x0 + k * ax + 2000.5) - 2000, (int) (y0 + k * ay + 2000.5) - 2000);";
        ExerciseResult inJava = Fixtures.grade("dda-line", Fixtures.line(body));
        ExerciseResult inC = Answers.grade("dda-line", Language.C, Answers.line(Language.C, "", body));
        assertThat(Fixtures.ids(inC)).contains("integer-division").isEqualTo(Fixtures.ids(inJava));
        assertThat(inC.score()).isEqualTo(inJava.score());
    }
}
