package org.rastergrade.junit;

import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.rastergrade.assess.mark.Assessor;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.ExerciseLibrary;
import org.rastergrade.output.text.Phrases;
import org.rastergrade.output.text.TestOutcome;
import org.rastergrade.results.Status;
import org.rastergrade.run.Runner;
import org.rastergrade.run.Sandbox;
import org.rastergrade.support.document.Spelling;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.workflow.grading.SandboxedReferences;

/**
 * Turns an exercise into JUnit 5 tests.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicNode> line() {
 *     return RasterGrade.tests("exercises/bresenham-line.yaml", BresenhamLine.class);
 * }
 * }</pre>
 *
 * <p>The class runs in the test's own JVM, so breakpoints work, and under the same counted limits as in grading, so an
 * endless loop fails its test however long you pause.
 */
public final class RasterGrade {
    /** A starter project sets this to "screen" or "bill". */
    private static final String REPORT_PROPERTY = "rastergrade.report";

    private RasterGrade() {}

    /** A test for each public case and each rule of a bundled exercise or an exercise file. */
    public static Stream<DynamicNode> tests(String exercise, Class<?> solution) {
        return tests(load(exercise), solution);
    }

    /** The named case and no other, so that a breakpoint is reached with that input first. */
    public static Stream<DynamicNode> tests(String exercise, Class<?> solution, String caseName) {
        Exercise loaded = load(exercise);
        List<String> names = loaded.cases().stream().map(Case::name).toList();
        if (!names.contains(caseName)) {
            throw new BadInputException(Spelling.unknown("case", caseName, names));
        }
        return tests(loaded.withCases(List.of(loaded.cases().get(names.indexOf(caseName)))), solution);
    }

    private static Exercise load(String exercise) {
        try (Sandbox sandbox = new Sandbox()) {
            return new ExerciseLibrary(new SandboxedReferences(sandbox))
                    .loadOne(exercise)
                    .publicPart();
        }
    }

    private static Stream<DynamicNode> tests(Exercise exercise, Class<?> solution) {
        if (exercise.isTable()) {
            throw new BadInputException(exercise.id() + " is answered with a table, and not with a class");
        }
        Verdict verdict = new Assessor(exercise)
                .assess(Runner.inProcess(solution, exercise.shape().type()));
        if (verdict.result().status() == Status.PASSED) {
            System.out.println(exercise.heading().title() + ": every case here passes."
                    + Phrases.hiddenRemain(exercise.heading().withheld()));
        }
        List<TestOutcome> outcomes = isOnMavensConsole()
                ? TestOutcome.failingOnce(
                        verdict, !System.getProperty(REPORT_PROPERTY).equals("bill"))
                : TestOutcome.of(verdict);
        return outcomes.stream()
                .collect(groupingBy(TestOutcome::group, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> DynamicContainer.dynamicContainer(
                        named(group.getKey()), group.getValue().stream().map(RasterGrade::test)));
    }

    /** An IDE takes the property from the pom too, but has a runner of its own. */
    private static boolean isOnMavensConsole() {
        return System.getProperty(REPORT_PROPERTY) != null
                && StackWalker.getInstance()
                        .walk(frames -> frames.anyMatch(
                                frame -> frame.getClassName().startsWith("org.apache.maven.surefire.")));
    }

    private static DynamicTest test(TestOutcome outcome) {
        return DynamicTest.dynamicTest(named(outcome.name()), () -> {
            System.out.print(outcome.printed());
            Assumptions.assumeFalse(outcome.skipped(), outcome.failure());
            if (!outcome.passed()) {
                AssertionError failure = new AssertionError(outcome.failure());
                // The frames would be the grader's, and would bury the picture.
                failure.setStackTrace(new StackTraceElement[0]);
                throw failure;
            }
        });
    }

    private static String named(String name) {
        return name.isBlank() ? "(unnamed)" : name;
    }
}
