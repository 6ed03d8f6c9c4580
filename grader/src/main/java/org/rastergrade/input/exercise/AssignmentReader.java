package org.rastergrade.input.exercise;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.rastergrade.support.document.Document;
import org.rastergrade.support.document.Node;
import org.rastergrade.support.document.Spelling;

/** Turns an assignment file into an {@link Assignment}. */
final class AssignmentReader {
    private static final List<String> KEYS =
            List.of("format", "title", "exercises", "due", "timezone", "late", "overrides");
    private static final List<String> ENTRY_KEYS = List.of("exercise", "points");
    private static final List<String> LATE_KEYS =
            List.of("grace-minutes", "percent-per-day", "max-percent", "undated-days");

    private AssignmentReader() {}

    /** Tells the two kinds of file apart, also when a key is mistyped. */
    static boolean isAssignment(Node root) {
        return root.has("exercises") || root.has("due") || root.has("late");
    }

    static Assignment read(Node root, Path file, ReferenceRunner runner) {
        root.withKeys(KEYS);
        List<Exercise> exercises = new ArrayList<>();
        for (Node entry : root.require("exercises").items(1, 1_000, "a list of exercises")) {
            Exercise exercise = exercise(
                    entry.isScalar() ? entry : entry.withKeys(ENTRY_KEYS).require("exercise"),
                    Document.formatOf(root),
                    file,
                    runner);
            exercises.add(
                    entry.has("points") ? exercise.worth(ExerciseReader.points(entry.require("points"))) : exercise);
        }
        return new Assignment(
                root.get("title")
                        .map(Node::text)
                        .orElse(Assignment.of(exercises).title()),
                exercises,
                terms(root, file));
    }

    private static Exercise exercise(Node name, int format, Path from, ReferenceRunner runner) {
        if (!ExerciseLibrary.looksLikeFile(name.text())) {
            Exercise bundled = Bundled.named(name.oneOf(Bundled.ids())).exercise();
            return format == 1 ? bundled.markedByCase() : bundled;
        }
        Path file = ExerciseReader.existing(name, from);
        return new ExerciseReader(ExerciseLibrary.document(file), file, runner).read();
    }

    private static Assignment.Terms terms(Node root, Path file) {
        Optional<ZoneId> zone = root.get("timezone").map(AssignmentReader::zone);
        Optional<ZonedDateTime> due = root.get("due").map(node -> Deadlines.parse(node.text(), zone, node::error));
        if (root.has("late") && due.isEmpty()) {
            throw root.require("late").error("a late policy needs 'due', such as " + Deadlines.EXAMPLE);
        }
        return new Assignment.Terms(
                zone.or(() -> due.map(ZonedDateTime::getZone)),
                due.map(ZonedDateTime::toInstant),
                root.get("late").map(AssignmentReader::late),
                root.get("overrides").map(path -> ExerciseReader.existing(path, file)));
    }

    private static ZoneId zone(Node name) {
        try {
            return ZoneId.of(name.text().strip());
        } catch (DateTimeException e) {
            // An abbreviation does not say whether summer time applies.
            throw name.error("unknown timezone '" + name.text() + "'; "
                    + (name.text().matches("[A-Z]{3,4}")
                            ? "name a city, as in America/New_York or Europe/Berlin"
                            : "did you mean '"
                                    + Spelling.nearest(name.text(), new TreeSet<>(ZoneId.getAvailableZoneIds()))
                                            .orElse("UTC")
                                    + "'?"));
        }
    }

    private static LatePolicy late(Node late) {
        late.withKeys(LATE_KEYS);
        return new LatePolicy(
                Duration.ofMinutes(late.get("grace-minutes")
                        .map(minutes -> minutes.whole(0, 100_000))
                        .orElse(0L)),
                late.require("percent-per-day").real(0, 100),
                late.get("max-percent").map(percent -> percent.real(0, 100)).orElse(100.0),
                late.get("undated-days")
                        .map(days -> OptionalInt.of((int) days.whole(0, 365)))
                        .orElse(OptionalInt.empty()));
    }
}
