package org.rastergrade.assess.adjustment;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.Deadlines;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Scores;
import org.rastergrade.support.document.Spelling;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.table.Numbers;
import org.rastergrade.support.table.Row;
import org.rastergrade.support.table.Sheet;

/** The CSV file in which an instructor keeps extensions and manual scores. The grader only ever reads it. */
public record Overrides(List<Ruling> rulings) {
    public static final String FILE_NAME = "overrides.csv";
    public static final Overrides NONE = new Overrides(List.of());

    private static final List<String> COLUMNS = List.of("student", "due", "score", "adjust", "reason");

    /** {@code max} is the assignment's points, and {@code zone} is for dates without one. */
    public static Overrides read(Path file, double max, Optional<ZoneId> zone) {
        Sheet sheet = Sheet.read(file, Set.copyOf(COLUMNS));
        sheet.columns().forEach(column -> {
            if (!COLUMNS.contains(sheet.heading(column))) {
                throw sheet.error(
                        sheet.header(),
                        Spelling.unknown("column", sheet.header().cell(column), COLUMNS));
            }
            if (sheet.column(sheet.heading(column)) != column) {
                throw sheet.error(
                        sheet.header(), "the column '" + sheet.heading(column) + "' is there twice; keep one");
            }
        });
        return new Overrides(
                sheet.rows().stream().map(row -> ruling(sheet, row, max, zone)).toList());
    }

    private static Ruling ruling(Sheet sheet, Row row, double max, Optional<ZoneId> zone) {
        for (String needed : List.of("student", "reason")) {
            if (row.cell(sheet.column(needed)).isEmpty()) {
                throw sheet.error(row, "every row needs a '" + needed + "'");
            }
        }
        Optional<ZonedDateTime> due = Optional.of(row.cell(sheet.column("due")))
                .filter(text -> !text.isEmpty())
                .map(text -> Deadlines.parse(text, zone, message -> sheet.error(row, message)));
        OptionalDouble score = points(sheet, row, "score", 0, max);
        OptionalDouble adjust = points(sheet, row, "adjust", -max, max);
        if (due.isEmpty() && score.isEmpty() && adjust.isEmpty()) {
            throw sheet.error(row, "the row changes nothing; fill in 'due', 'score' or 'adjust'");
        }
        return new Ruling(
                sheet.file() + ":" + row.line(),
                row.cell(sheet.column("student")),
                due,
                score,
                adjust,
                row.cell(sheet.column("reason")));
    }

    private static OptionalDouble points(Sheet sheet, Row row, String heading, double min, double max) {
        String text = row.cell(sheet.column(heading));
        OptionalDouble points = Numbers.parse(text);
        if (!text.isEmpty() && (points.isEmpty() || points.getAsDouble() < min || points.getAsDouble() > max)) {
            throw sheet.error(
                    row,
                    "'" + heading + "' must be points from " + Scores.format(min) + " to " + Scores.format(max)
                            + ", but is '" + text + "'");
        }
        return points;
    }

    /** A warning for each row whose 'due' cannot matter. */
    public List<String> idleExtensions(Assignment.Terms terms) {
        List<String> warnings = new ArrayList<>();
        for (Ruling ruling : rulings) {
            if (ruling.due().isPresent() && terms.late().isEmpty()) {
                warnings.add(ruling.place() + ": 'due' has no effect, because the assignment has no 'late' policy.");
            } else if (ruling.due().isPresent()
                    && ruling.due().get().toInstant().isBefore(terms.due().orElseThrow())) {
                warnings.add(ruling.place()
                        + ": this 'due' is before the assignment's, so it is no extension. Check the date.");
            }
        }
        return warnings;
    }

    /** The rulings for each addressee's id. Those that fit nobody stand under the empty id. */
    public Map<String, List<Ruling>> assignTo(List<Addressee> addressees) {
        Map<String, List<Ruling>> assigned = new HashMap<>();
        for (Ruling ruling : rulings) {
            List<Identity> found = Addressee.named(ruling.student(), addressees).stream()
                    .map(Addressee::identity)
                    .toList();
            if (found.size() > 1) {
                throw new BadInputException(ruling.place() + ": '" + ruling.student() + "' fits "
                        + found.stream().map(Identity::label).collect(joining(" and ")) + "; write the id");
            }
            List<Ruling> others =
                    assigned.computeIfAbsent(found.isEmpty() ? "" : found.get(0).id(), id -> new ArrayList<>());
            for (Ruling other : others) {
                if ((!found.isEmpty() || other.student().equals(ruling.student())) && clash(other, ruling)) {
                    throw new BadInputException(ruling.place() + ": this contradicts " + other.place()
                            + ". A student has one 'due', and either one 'score' or any number of 'adjust'");
                }
            }
            others.add(ruling);
        }
        return assigned;
    }

    private static boolean clash(Ruling first, Ruling second) {
        return (first.due().isPresent() && second.due().isPresent())
                || (first.score().isPresent()
                        && (second.score().isPresent() || second.adjust().isPresent()))
                || (first.adjust().isPresent() && second.score().isPresent());
    }
}
