package org.rastergrade.lms.export;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.rastergrade.output.text.Terminal;
import org.rastergrade.results.SubmissionResult;

/** What an export did and left undone, as lines under headings. */
public final class ExportReport {
    /** The headings, in the order in which they are printed. */
    public enum Topic {
        CHANGED("Changed"),
        UNCHANGED("Unchanged"),
        LEFT_ALONE("Left alone"),
        OWN_COMMENT("Keep your own comment, and get none from the grader"),
        UNMATCHED("Unmatched submissions, not exported"),
        UNRESOLVED("May have submitted, left alone"),
        ABSENT("Did not submit"),
        WARNING("Warnings");

        private final String heading;

        Topic(String heading) {
            this.heading = heading;
        }
    }

    private final Map<Topic, List<String>> lines = new EnumMap<>(Topic.class);

    public void add(Topic topic, String line) {
        lines.computeIfAbsent(topic, any -> new ArrayList<>()).add(line);
    }

    /** Says why a submission has no score to export. */
    void addUnscored(String label, SubmissionResult result) {
        String why = result.unread()
                ? "handed in files that could not be read; grade them by hand, and add an override"
                : "nothing that could be graded";
        add(Topic.LEFT_ALONE, label + ": " + (result.counts() ? "grader error, so there is no score" : why));
    }

    public List<String> about(Topic topic) {
        return lines.getOrDefault(topic, List.of());
    }

    public void print(Terminal terminal) {
        lines.forEach((topic, entries) -> {
            terminal.line(terminal.styled(Terminal.Style.STRONG, topic.heading + ": " + entries.size()));
            if (topic != Topic.UNCHANGED) {
                entries.forEach(entry -> terminal.line("  " + entry));
            }
        });
    }
}
