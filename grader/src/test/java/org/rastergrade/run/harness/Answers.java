package org.rastergrade.run.harness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.rastergrade.Fixtures;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.cli.Run;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.run.Language;
import org.rastergrade.run.process.Programs;

/** Programs in every language, and the means to grade them. */
public final class Answers {
    /** The body of a right line, which is Java, C and C++ alike. Each statement has a line of its own, from line 3 on. */
    static final String CURLY = """
            int dx = x1 > x0 ? x1 - x0 : x0 - x1, dy = y1 > y0 ? y1 - y0 : y0 - y1;
            int sx = x0 < x1 ? 1 : -1, sy = y0 < y1 ? 1 : -1;
            int steep = dy > dx ? 1 : 0;
            int run = steep == 1 ? dy : dx, rise = steep == 1 ? dx : dy;
            int p = 2 * rise - run;
            for (int i = 0; i < run + 1; i++) {
                out.plot(x0, y0);
                out.decision(p);
                if (p >= 0) { x0 += sx; y0 += sy; p += 2 * (rise - run); }
                else { x0 += sx * (1 - steep); y0 += sy * steep; p += 2 * rise; }
            }""";

    static final String INDENTED = """
            dx, dy = abs(x1 - x0), abs(y1 - y0)
            sx, sy = (1 if x0 < x1 else -1), (1 if y0 < y1 else -1)
            steep = dy > dx
            run, rise = (dy, dx) if steep else (dx, dy)
            p = 2 * rise - run
            for i in range(run + 1):
                out.plot(x0, y0)
                out.decision(p)
                if p >= 0: x0 += sx; y0 += sy; p += 2 * (rise - run)
                else: x0 += sx * (1 - steep); y0 += sy * steep; p += 2 * rise""";

    /** Two public cases, of which only the second begins at x = 3, and a hidden one. */
    public static final String SMALL_EXERCISE =
            Fixtures.SMALL_EXERCISE.replace("format: 1", "format: 2\nlanguages: [java, c, cpp, python]");

    private Answers() {}

    /** Skips the test where the machine cannot run the language. */
    public static void require(Language language) {
        if (language != Language.JAVA) {
            String tool = language == Language.PYTHON ? "python3" : language == Language.C ? "gcc" : "g++";
            assumeTrue(!Programs.onPath(tool).isEmpty(), tool + " is not installed");
            Run.SANDBOX.requireWorking();
            assumeTrue(
                    Run.SANDBOX.layers().contains("bubblewrap"), "bubblewrap is not installed, or does not work here");
        }
    }

    public static String rightBody(Language language) {
        return language == Language.PYTHON ? INDENTED : CURLY;
    }

    /** {@code head} is line 1, and the body begins on line 3. */
    public static String line(Language language, String head, String body) {
        return switch (language) {
            case JAVA -> Fixtures.line(body);
            case C, CPP ->
                head + "\nvoid draw_line(int x0, int y0, int x1, int y1) {\n" + body.replace("out.", "") + "\n}\n";
            case PYTHON -> head + "\ndef draw_line(x0, y0, x1, y1, out):\n" + body.indent(4);
        };
    }

    public static String right(Language language) {
        return line(language, "", rightBody(language));
    }

    /** A right line, with one more statement before it on line 3. */
    static Verdict after(Language language, String head, String statement) {
        return verdict(SMALL_EXERCISE, language, line(language, head, statement + "\n" + rightBody(language)));
    }

    static Verdict verdict(String exercise, Language language, String source) {
        require(language);
        return Fixtures.verdict(exercise, Fixtures.submission("line." + language.extension(), source));
    }

    static ExerciseResult grade(String exercise, Language language, String source) {
        return verdict(exercise, language, source).result();
    }
}
