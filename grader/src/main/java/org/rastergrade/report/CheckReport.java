package org.rastergrade.report;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.judge.Exhibit;
import org.rastergrade.judge.Verdict;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.GroupResult;
import org.rastergrade.results.Scores;
import org.rastergrade.results.Status;
import org.rastergrade.sandbox.protocol.Site;
import org.rastergrade.sandbox.protocol.SourceFile;

/** What a student reads after a self-check. */
public record CheckReport(Terminal terminal, List<SourceFile> sources) {
    private static final int TABLE_ROWS = 12;
    private static final int PRINTED_LINES = 8;
    private static final int SOURCE_WIDTH = 120;

    /** Takes a verdict that has been cut down for the student. */
    public void print(Verdict verdict) {
        ExerciseResult result = verdict.result();
        terminal.line(terminal.styled(Terminal.Style.STRONG, result.title() + " (" + result.id() + ")"));
        terminal.indented("  ", result.message());
        groups(result.groups());
        result.breaches()
                .forEach(breach -> terminal.line("  " + mark(false) + "  rule " + breach.rule() + ": -"
                        + Scores.format(breach.cost()) + " points"));
        Optional<Exhibit> smallest = verdict.feedback().smallest();
        smallest.ifPresent(exhibit -> exhibit("Smallest failing input", exhibit, false));
        verdict.feedback()
                .firstOtherFailure()
                .ifPresent(first -> exhibit("First failing case, \"" + first.name() + "\"", first, false));
        // The diagnosis comes last, so that it is what stays on the screen.
        diagnoses(result);
        terminal.line();
        Phrases.technique(result).forEach(fact -> terminal.line("  " + fact));
        terminal.line("  " + conclusion(verdict));
        terminal.line();
    }

    /** The verdict on an exercise that has been cut down to one case, with all there is to see of that case. */
    public void printCase(Verdict verdict) {
        if (verdict.feedback().cases().isEmpty()) {
            print(verdict);
            return;
        }
        ExerciseResult result = verdict.result();
        terminal.line(terminal.styled(Terminal.Style.STRONG, result.title() + " (" + result.id() + ")"));
        verdict.feedback().cases().forEach(each -> exhibit(each.name(), each, true));
        diagnoses(result);
        terminal.line();
        terminal.line("  "
                + (result.status() == Status.PASSED
                        ? terminal.styled(Terminal.Style.GOOD, "PASSED")
                        : terminal.styled(Terminal.Style.BAD, "FAILED"))
                + ": this one case.");
        terminal.line();
    }

    private void groups(List<GroupResult> groups) {
        int width =
                groups.stream().mapToInt(group -> group.name().length()).max().orElse(0);
        for (GroupResult group : groups) {
            String count = "%3s/%s".formatted(group.passed(), group.cases());
            terminal.line("  " + mark(group.passed() == group.cases()) + "  " + group.name()
                    + " ".repeat(width - group.name().length() + 2)
                    + (group.passed() < group.cases() && group.score() > 0
                            ? "%-7s   earns %s".formatted(count, Scores.outOf(group.score(), group.max()))
                            : count));
        }
    }

    private String mark(boolean passed) {
        return passed ? terminal.styled(Terminal.Style.GOOD, "pass") : terminal.styled(Terminal.Style.BAD, "FAIL");
    }

    void diagnoses(ExerciseResult result) {
        for (int i = 0; i < result.diagnoses().size(); i++) {
            Diagnosis diagnosis = result.diagnoses().get(i);
            terminal.line();
            terminal.line("  " + (i + 1) + ". " + terminal.styled(Terminal.Style.NOTICE, diagnosis.id()));
            terminal.paragraph("     ", diagnosis.message());
        }
    }

    /** {@code whole} shows every row of the table and all that was printed. */
    void exhibit(String title, Exhibit exhibit, boolean whole) {
        Observation observation = exhibit.observation();
        terminal.line();
        terminal.line("  " + terminal.styled(Terminal.Style.STRONG, title + ": " + observation.where()));
        terminal.paragraph(
                "  ",
                observation.passed()
                        ? "Your program is right here."
                        : "Your program " + Words.outcome(observation) + ".");
        terminal.line();
        TextFigure figure = new TextFigure(terminal, observation, true);
        figure.grid();
        terminal.line();
        figure.table(whole ? Integer.MAX_VALUE : TABLE_ROWS);
        exhibit.blame().ifPresent(site -> {
            terminal.line();
            terminal.line("  " + Phrases.blame(observation) + " " + site
                    + sourceLine(site)
                            .map(line -> ":  " + StringUtils.abbreviate(line.strip(), SOURCE_WIDTH))
                            .orElse(""));
        });
        if (!exhibit.printed().isEmpty()) {
            terminal.line();
            terminal.line("  It printed:");
            exhibit.printed()
                    .lines()
                    .limit(whole ? Integer.MAX_VALUE : PRINTED_LINES)
                    .forEach(line -> terminal.line("    " + line));
        }
    }

    private Optional<String> sourceLine(Site site) {
        return sources.stream()
                .filter(source -> source.path().equals(site.file()))
                .findFirst()
                .flatMap(source -> source.text().lines().skip(site.line() - 1L).findFirst());
    }

    private String conclusion(Verdict verdict) {
        ExerciseResult result = verdict.result();
        int withheld = verdict.exercise().heading().withheld();
        return switch (result.status()) {
            case PASSED ->
                terminal.styled(Terminal.Style.GOOD, "PASSED") + ": all "
                        + Words.count(verdict.exercise().cases().size(), "public case") + "."
                        + Phrases.hiddenRemain(withheld);
            case FAILED ->
                terminal.styled(Terminal.Style.BAD, "FAILED") + ": " + Scores.outOf(result.score(), result.max())
                        + " on the public cases.";
            case COMPILE_ERROR -> terminal.styled(Terminal.Style.BAD, "FAILED") + ": it does not compile.";
            case MISSING -> terminal.styled(Terminal.Style.BAD, "MISSING") + ": there is nothing to grade.";
            case GRADER_ERROR -> terminal.styled(Terminal.Style.NOTICE, "GRADER ERROR") + ": this is not your doing.";
        };
    }
}
