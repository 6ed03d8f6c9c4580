package org.rastergrade.output.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Words;
import org.rastergrade.results.Regrade;
import org.rastergrade.results.Results;
import org.rastergrade.results.Scores;
import org.rastergrade.results.Status;

/** What an instructor reads when {@code grade} ends. */
public record RunSummary(Terminal terminal, Results results) {
    private static final int MISTAKES_SHOWN = 5;
    private static final int NOTICES_SHOWN = 20;

    public void print(String source, Optional<Results> earlier) {
        ClassStatistics statistics = new ClassStatistics(results);
        terminal.line(terminal.styled(Terminal.Style.STRONG, results.title()));
        terminal.line("Graded " + Words.count(results.submissions().size(), "submission") + " from " + source + ": "
                + statistics.passed() + " passed everything. Mean " + Scores.outOf(statistics.mean(), statistics.max())
                + ", median " + Scores.format(statistics.median()) + ".");
        for (Status status : List.of(Status.COMPILE_ERROR, Status.MISSING, Status.GRADER_ERROR)) {
            if (statistics.with(status) > 0) {
                terminal.line("  " + status.id() + ": " + statistics.with(status));
            }
        }
        list(
                "Most common mistakes",
                statistics.mistakes().stream()
                        .limit(MISTAKES_SHOWN)
                        .map(each -> "%4d  %s (%s): %s"
                                .formatted(
                                        each.students().size(),
                                        each.example().id(),
                                        each.exercise(),
                                        each.example().title()))
                        .toList());
        list("Needs attention", attention());
        earlier.map(before -> Regrade.changes(before, results)).ifPresent(changes -> {
            list("Changed since the last run", changes);
            if (changes.isEmpty()) {
                terminal.line();
                terminal.line("No score has changed since the last run.");
            }
        });
        terminal.line();
        terminal.line("Isolation: " + String.join(", ", results.isolation()) + ".");
    }

    private List<String> attention() {
        List<String> students = results.submissions().stream()
                .filter(each -> !each.attention().isEmpty())
                .map(each -> each.identity().label() + ": " + String.join(" ", each.attention()))
                .toList();
        return Stream.concat(shortened(students).stream(), shortened(results.notices()).stream())
                .toList();
    }

    private static List<String> shortened(List<String> all) {
        return all.size() <= NOTICES_SHOWN
                ? all
                : Stream.concat(
                                all.stream().limit(NOTICES_SHOWN),
                                Stream.of("and " + (all.size() - NOTICES_SHOWN) + " more, on the class's page"))
                        .toList();
    }

    private void list(String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            terminal.line();
            terminal.line(terminal.styled(Terminal.Style.STRONG, heading));
            lines.forEach(line -> terminal.line("  " + line));
        }
    }
}
