package org.rastergrade.output.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Words;
import org.rastergrade.assess.judge.Exhibit;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.input.exercise.Rule;
import org.rastergrade.results.Breach;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Status;

/**
 * A part of a self-check, as a test runner shows it.
 *
 * @param failure the message, or empty when it passed
 * @param skipped whether its failure is left to another test to report
 */
public record TestOutcome(String group, String name, String failure, String printed, boolean skipped) {
    private static final int PICTURE_ROWS = 18;

    private TestOutcome(String group, String name, String failure, String printed) {
        this(group, name, failure, printed, false);
    }

    /** For a console, which has no room for every failing case: the first one carries the report for them all. */
    public static List<TestOutcome> failingOnce(Verdict whole, boolean withPicture) {
        String report = Terminal.capture(out -> {
            out.line();
            CheckReport check = new CheckReport(out, List.of());
            if (withPicture) {
                check.print(whole.forStudent());
                out.line("  ./check also looks for the line to change, and may find that the mistake costs less.");
            } else {
                check.printBill(whole.forStudent());
            }
        });
        List<TestOutcome> tests = new ArrayList<>();
        boolean reported = false;
        for (TestOutcome each : of(whole)) {
            String failure = reported ? "It fails too; see the first failure." : report.stripTrailing();
            tests.add(new TestOutcome(
                    each.group, each.name, each.passed() ? "" : failure, "", reported && !each.passed()));
            reported |= !each.passed();
        }
        return tests;
    }

    public boolean passed() {
        return failure.isEmpty();
    }

    /** A test for each public case and each rule; or a single one, where there is nothing finer to show. */
    public static List<TestOutcome> of(Verdict whole) {
        Verdict verdict = whole.forStudent();
        ExerciseResult result = verdict.result();
        List<Exhibit> exhibits = verdict.feedback().cases();
        if (exhibits.isEmpty() || result.status() == Status.COMPILE_ERROR) {
            String report = Terminal.capture(out -> new CheckReport(out, List.of()).print(verdict));
            return List.of(new TestOutcome("all", result.title(), result.status() == Status.PASSED ? "" : report, ""));
        }
        List<TestOutcome> tests = new ArrayList<>();
        for (Exhibit exhibit : exhibits) {
            String group = verdict.exercise().cases().get(tests.size()).group();
            tests.add(new TestOutcome(
                    group,
                    exhibit.name(),
                    exhibit.observation().passed() ? "" : failure(result, exhibit),
                    exhibit.printed()));
        }
        for (Rule rule : verdict.exercise().marking().rules().keySet()) {
            String breach = result.breaches().stream()
                    .filter(each -> each.rule().equals(rule.id()))
                    .map(Breach::message)
                    .collect(joining());
            tests.add(new TestOutcome("rules", rule.demand(), breach, ""));
        }
        return tests;
    }

    private static String failure(ExerciseResult result, Exhibit exhibit) {
        return Terminal.capture(out -> {
            CheckReport report = new CheckReport(out, List.of());
            out.line(Words.sentence(exhibit.observation()));
            report.exhibit(exhibit, PICTURE_ROWS);
            report.bill(result, false);
        });
    }
}
