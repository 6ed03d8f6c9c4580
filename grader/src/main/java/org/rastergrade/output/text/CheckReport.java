package org.rastergrade.output.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Consumer;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.assess.judge.Exhibit;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.results.Diagnosis;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.GroupResult;
import org.rastergrade.results.Scores;
import org.rastergrade.results.Status;
import org.rastergrade.run.protocol.SourceFile;

/** What a student reads after a self-check. One exercise fits one screen; the page and a single case hold the rest. */
public record CheckReport(Terminal terminal, List<SourceFile> sources) {
    private static final int SCREEN_LINES = 43;
    private static final int COMPILER_LINES = 24;
    private static final int COMPILER_LINES_WHEN_MENDED = 3;
    private static final int GROUPS_NAMED = 6;

    /** A picture needs this many lines besides its own rows and those of its table. */
    private static final int EXHIBIT_FRAME = 10;

    private static final int FEWEST_ROWS = 8;
    private static final int MOST_TABLE_ROWS = 7;

    /** Takes a verdict that has been cut down for the student. */
    public void print(Verdict verdict) {
        ExerciseResult result = verdict.result();
        boolean brief = height(out -> new CheckReport(out, sources).words(verdict, false))
                > SCREEN_LINES - EXHIBIT_FRAME - FEWEST_ROWS;
        int rows = SCREEN_LINES - EXHIBIT_FRAME - height(out -> new CheckReport(out, sources).words(verdict, brief));
        title(result);
        verdict.feedback().tables().stream()
                .filter(each -> !each.isRight() && !each.file().isEmpty())
                .findFirst()
                .ifPresent(table -> {
                    terminal.line();
                    terminal.cut("  Your table for " + table.problem().problem().describe());
                    new TextFigure(terminal, table.observation(), true)
                            .table(StepTable.of(table), Math.max(rows, FEWEST_ROWS));
                    terminal.line();
                });
        // The bill comes last, so that it is what stays on the screen.
        if (rows >= FEWEST_ROWS / 2) {
            verdict.feedback()
                    .cited()
                    .filter(each -> !result.drawsNothing())
                    .ifPresent(exhibit -> exhibit(exhibit, rows));
        }
        words(verdict, brief);
    }

    /** A line for each mistake. */
    void printBill(Verdict verdict) {
        ExerciseResult result = verdict.result();
        for (Diagnosis diagnosis : result.diagnoses()) {
            terminal.line("  " + diagnosis.title() + " [" + diagnosis.id() + "] " + Phrases.lines(diagnosis.places()));
        }
        terminal.line(
                "  " + Scores.outOf(result.score(), result.max()) + ". For more: ./check --exercise " + result.id());
    }

    private static int height(Consumer<Terminal> report) {
        return (int) Terminal.capture(report).lines().count();
    }

    private void title(ExerciseResult result) {
        terminal.paragraph("", terminal.styled(Terminal.Style.STRONG, result.title() + " (" + result.id() + ")"));
    }

    private void words(Verdict verdict, boolean brief) {
        ExerciseResult result = verdict.result();
        message(result);
        if (!result.drawsNothing()) {
            groups(result, verdict.exercise().isTable() ? "Rows that are right: " : "Cases that pass: ");
        }
        bill(result, brief);
        if (verdict.feedback().cases().stream().anyMatch(each -> !each.printed().isEmpty())) {
            terminal.line("  What your program printed is hidden here. --case or --input shows it.");
        }
        if (result.status() == Status.PASSED) {
            Phrases.technique(result).forEach(fact -> terminal.paragraph("  ", fact));
        }
        terminal.paragraph("  ", conclusion(verdict));
        terminal.line();
    }

    private void message(ExerciseResult result) {
        if (result.status() != Status.COMPILE_ERROR) {
            result.message().lines().forEach(line -> terminal.paragraph("  ", line));
            return;
        }
        List<String> lines = result.message().lines().toList();
        int room = result.groups().isEmpty() ? COMPILER_LINES : COMPILER_LINES_WHEN_MENDED;
        for (int i = 0; i < lines.size(); i++) {
            // Our own hints follow the compiler's messages.
            boolean isHint = result.groups().isEmpty() && lines.get(i).matches("(The|Grading) .*");
            if (isHint || (i < room && (i == 0 || lines.get(i).contains(": error: ")))) {
                terminal.paragraph("  ", lines.get(i));
            } else if (i < room) {
                terminal.cut("  " + lines.get(i));
            }
        }
    }

    void bill(ExerciseResult result, boolean brief) {
        if (!result.diagnoses().isEmpty()) {
            terminal.line();
            new BillText(terminal, sources).print(result, brief);
            terminal.line();
        } else {
            result.breaches()
                    .forEach(
                            breach -> terminal.line("  rule " + breach.rule() + ": " + Phrases.points(-breach.cost())));
        }
        result.diff()
                .ifPresent(diff -> diff.lines()
                        .filter(line -> line.matches("[-+](?![-+]{2} [ab]/).*"))
                        .limit(brief ? 4 : 12)
                        .forEach(line -> terminal.cut(
                                "  " + line.charAt(0) + " " + line.substring(1).strip())));
    }

    private void groups(ExerciseResult result, String heading) {
        List<GroupResult> failing = result.groups().stream()
                .filter(group -> group.passed() < group.cases())
                .toList();
        if (!failing.isEmpty()) {
            int named = result.feedback().showsMistakes() ? GROUPS_NAMED : failing.size();
            String counts = failing.stream()
                    .limit(named)
                    .map(group -> group.name() + " " + group.passed() + "/" + group.cases())
                    .collect(joining(", "));
            terminal.paragraph(
                    "  ",
                    heading
                            + counts
                            + (failing.size() > named
                                    ? ", and so on."
                                    : failing.size() < result.groups().size() ? "; the rest are all right." : "."));
        }
    }

    /** The verdict on an exercise that has been cut down to one case, with all there is to see of that case. */
    public void printCase(Verdict verdict) {
        if (verdict.feedback().cases().isEmpty()) {
            print(verdict);
            return;
        }
        ExerciseResult result = verdict.result();
        title(result);
        for (Exhibit exhibit : verdict.feedback().cases()) {
            exhibit(exhibit, Integer.MAX_VALUE);
            terminal.paragraph(
                    "  ",
                    exhibit.observation().passed()
                            ? "Your program is right here."
                            : "Your program " + Words.outcome(exhibit.observation()) + ".");
            if (!exhibit.printed().isEmpty()) {
                terminal.line("  It printed:");
                terminal.indented("    ", exhibit.printed());
            }
        }
        bill(result, false);
        terminal.line(
                "  " + (result.status() == Status.PASSED ? terminal.styled(Terminal.Style.GOOD, "PASSED") : failed())
                        + ": this one case.");
        terminal.line();
    }

    /** The picture and its table share the rows. */
    void exhibit(Exhibit exhibit, int rows) {
        Observation observation = exhibit.observation();
        terminal.line();
        terminal.cut("  " + (exhibit.name().isEmpty() ? "Your program on " : "Case \"" + exhibit.name() + "\": ")
                + observation.where());
        TextFigure figure = new TextFigure(terminal, observation, true);
        int tableRows = rows == Integer.MAX_VALUE ? rows : Math.min(MOST_TABLE_ROWS, rows / 3);
        figure.grid(rows == Integer.MAX_VALUE ? rows : rows - tableRows);
        figure.table(StepTable.of(observation, true), tableRows);
        terminal.line();
    }

    private String failed() {
        return terminal.styled(Terminal.Style.BAD, "FAILED");
    }

    private String conclusion(Verdict verdict) {
        ExerciseResult result = verdict.result();
        boolean isTable = verdict.exercise().isTable();
        String score = Scores.outOf(result.score(), result.max()) + (isTable ? "." : " on the public cases.");
        return switch (result.status()) {
            case PASSED ->
                terminal.styled(Terminal.Style.GOOD, "PASSED") + ": all "
                        + (isTable
                                ? "rows"
                                : Words.count(verdict.exercise().cases().size(), "public case")) + "."
                        + Phrases.hiddenRemain(verdict.exercise().heading().withheld());
            case FAILED -> failed() + ": " + score;
            case COMPILE_ERROR ->
                failed() + ": it does not compile." + (result.groups().isEmpty() ? "" : " As it is, it earns " + score);
            case MISSING -> terminal.styled(Terminal.Style.BAD, "MISSING") + ": there is nothing to grade.";
            case GRADER_ERROR -> terminal.styled(Terminal.Style.NOTICE, "GRADER ERROR") + ": this is not your doing.";
        };
    }
}
