package org.rastergrade.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastergrade.Fixtures;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.GroupResult;
import org.rastergrade.results.Status;
import org.rastergrade.trace.Ending;

class LimitTest {
    private static Verdict onThePoint(String statement, String members) {
        return Fixtures.verdict(
                Fixtures.SMALL_EXERCISE,
                Fixtures.submission(
                        "Work.java", Fixtures.line("if (x0 == 3) { " + statement + " } " + Fixtures.CORRECT, members)));
    }

    private static Ending.Kind endingOfThePoint(Verdict verdict) {
        return verdict.feedback().cases().get(1).observation().trace().ending().kind();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            while (true) {}                                                            |                                                       | STEP_LIMIT
            while (true) { try { while (true) {} } catch (Throwable t) {} }            |                                                       | STEP_LIMIT
            try { while (true) {} } finally { while (true) {} }                        |                                                       | STEP_LIMIT
            try { spin(); } catch (Throwable t) {}                                     | void spin() { while (true) {} }                       | STEP_LIMIT
            Slow.touch();                                  | static class Slow { static { for (int i = 0; i == 0; ) {} } static void touch() {} } | STEP_LIMIT
            java.util.stream.IntStream.iterate(0, i -> i).forEach(i -> {});            |                                                       | STEP_LIMIT
            while (true) System.out.println("again");                                  |                                                       | STEP_LIMIT
            while (true) out.plot(x0, y0);                                             |                                                       | PLOT_LIMIT
            while (true) out.decision(0);                                              |                                                       | PLOT_LIMIT
            drawLine(x0, y0, x1, y1, out);                                             |                                                       | DEPTH_LIMIT
            new Nest();                                                                | static class Nest { Nest inner = new Nest(); }        | DEPTH_LIMIT
            long[] huge = new long[Integer.MAX_VALUE - 8];                             |                                                       | MEMORY_LIMIT
            List<int[]> all = new ArrayList<>(); while (true) all.add(new int[9999]);  |                                                       | MEMORY_LIMIT
            String s = "x"; while (true) s += s;                                       |                                                       | MEMORY_LIMIT
            new ArrayList<Integer>(Integer.MAX_VALUE - 8);                             |                                                       | MEMORY_LIMIT
            throw new IllegalStateException("no");                                     |                                                       | THREW
            throw new Odd();       | static class Odd extends RuntimeException { public String getMessage() { while (true) {} } }              | STEP_LIMIT
            java.math.BigInteger.TEN.pow(300_000_000);                                 |                                                       | STALLED
            """)
    void aRunawayCostsItsOwnCaseOnly(String statement, String members, Ending.Kind ending) {
        Verdict verdict = onThePoint(statement, members == null ? "" : members);

        assertThat(endingOfThePoint(verdict)).isEqualTo(ending);
        assertThat(verdict.result().score()).isEqualTo(7.5);
    }

    @Test
    void casesThatWereNeverRunStayInTheTotal() {
        ExerciseResult result = Fixtures.grade(
                "bresenham-line",
                Fixtures.line("if (x0 != 9) java.math.BigInteger.TEN.pow(300_000_000);" + Fixtures.CORRECT));

        assertThat(result.score()).isBetween(0.01, 1.0);
        assertThat(result.groups().stream().mapToInt(GroupResult::cases).sum())
                .isEqualTo(Fixtures.exercise("bresenham-line").cases().size());
        assertThat(Fixtures.grade("bresenham-line", Fixtures.GOOD).status())
                .as("the next student")
                .isEqualTo(Status.PASSED);
    }

    @Test
    void printingIsCappedAndNeedNotBeText() {
        Verdict verdict =
                onThePoint("for (int i = 0; i < 3000; i++) System.out.write(new byte[] {-1, -2, 0, 27}, 0, 4);", "");

        assertThat(verdict.result().status()).isEqualTo(Status.PASSED);
        assertThat(verdict.feedback().cases().get(1).printed())
                .hasSizeLessThan(9_000)
                .endsWith("[the rest was cut]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            calls++ > 0                 | static int calls;
            calls++ > 5                 | static int calls = 5;
            !seen.add(1)                | static final Set<Integer> seen = new HashSet<>();
            Box.once[0]++ > 0           | interface Box { int[] once = {0}; }
            Way.UP.uses++ > 0           | enum Way { UP; int uses; }
            Child.calls++ > 0           | static class Parent { static long calls; } static class Child extends Parent {}
            (last = x0) != Keeper.first | static int last; static class Keeper { static int first = last; }
            all != null                 | static List<Integer> all; void done() { all = List.of(); }
            """)
    void noCaseSeesAnothersStaticFields(String sawAnother, String members) {
        String source = Fixtures.line(
                "if (" + sawAnother + ") return;" + (members.contains("done()") ? "done();" : "") + Fixtures.CORRECT,
                members);

        assertThat(Fixtures.grade(Fixtures.SMALL_EXERCISE, source).status()).isEqualTo(Status.PASSED);
    }
}
