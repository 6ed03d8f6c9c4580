package org.rastergrade.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.table.FollowThrough;
import org.rastergrade.table.HandRow;

/** Finds the tables in a text, among titles and prose. */
public final class TableReader {

    private static final Pattern LABEL =
            Pattern.compile("(?i)\\W*+(exercise|(?:student )?id|variant)\"?\\h*+[,;:\\t|]\\h*+(.*?)[,;\\t|\\h]*+");
    private static final Pattern VARIANT = Pattern.compile("(?i)\\bvariant\\W{0,3}(\\d{1,4})\\b");

    private static final Pattern DATE =
            Pattern.compile("\\d\\d?\\W{1,2}\\p{L}{3,4}|\\p{L}{3}\\W\\d\\d?|\\d++[./-]\\d++[./-]\\d++");

    /** A line that is a row. */
    private record Line(int number, List<String> cells) {}

    private final List<HandIn.Table> tables = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private String title = "";
    private final StringBuilder above = new StringBuilder();
    private Optional<Columns> headings = Optional.empty();
    private boolean afterGap;
    private String exercise = "";
    private String student = "";

    private TableReader() {}

    /** Nothing for a text without a table. */
    public static Optional<HandIn> read(SourceFile file) {
        TableReader reader = new TableReader();
        TextLine.allOf(file.text()).forEach(line -> reader.take(line.number(), line.text()));
        reader.endTable();
        return reader.tables.isEmpty()
                ? Optional.empty()
                : Optional.of(new HandIn(file, reader.exercise, reader.student, reader.tables));
    }

    /** The limit that makes {@link #read} leave out a part of this text, such as "2000 lines in a file with tables". */
    public static Optional<String> limitPassedBy(String text) {
        return TextLine.limitPassedBy(text);
    }

    private void take(int number, String line) {
        if (line.codePoints().noneMatch(Character::isLetterOrDigit)) {
            afterGap |= line.isBlank();
            return;
        }
        List<String> cells = Cells.of(line);
        Optional<Columns> header = Columns.headed(cells);
        if (isRow(cells)) {
            boolean restarts = (afterGap || !above.isEmpty())
                    && !lines.isEmpty()
                    && Cells.step(cells.get(0)) <= Cells.step(lines.get(0).cells.get(0));
            if (lines.isEmpty() ? headings.isEmpty() : restarts) {
                beginTable(headings);
            }
            lines.add(new Line(number, cells));
            above.setLength(0);
            afterGap = false;
        } else if (header.isPresent()) {
            beginTable(header.map(Columns::completed));
        } else if (!takeLabel(line)) {
            above.append(line).append('\n');
        }
    }

    private boolean takeLabel(String line) {
        Matcher variant = VARIANT.matcher(line);
        Matcher label = LABEL.matcher(line);
        if (label.matches()) {
            String value = label.group(2)
                    .replaceAll("^\"|\"$", "")
                    .replace("\"\"", "\"")
                    .replaceFirst("^'", "");
            exercise = label.group(1).equalsIgnoreCase("exercise") ? value : exercise;
            student = label.group(1).toLowerCase(Locale.ROOT).endsWith("id") ? value : student;
        }
        student = variant.find() ? "variant " + variant.group(1) : student;
        return label.matches();
    }

    /** Under headings, a row may hold something that is no number, and is then asked about. */
    private boolean isRow(List<String> cells) {
        List<String> apart = Cells.withPairsApart(cells);
        List<String> filled =
                apart.stream().filter(cell -> !Cells.isBlank(cell)).toList();
        long numbers = filled.stream()
                .filter(cell -> Cells.isNumber(cell) || Cells.barePair(cell).isPresent())
                .count();
        boolean isInTable = headings.isPresent() || !lines.isEmpty();
        if (numbers == filled.size()) {
            return numbers >= (isInTable ? 1 : 2);
        }
        boolean hasLabel = !Double.isNaN(Cells.step(cells.get(0)));
        if (!isInTable) {
            return hasLabel && numbers >= 3 && numbers == filled.size() - 1;
        }
        int width = headings.map(each -> each.roles().size())
                .orElseGet(() -> Cells.withPairsApart(lines.get(0).cells).size());
        boolean linesUp = apart.size() == width && above.isEmpty() && 2 * numbers >= filled.size();
        return numbers >= 2 && (hasLabel || linesUp);
    }

    private void beginTable(Optional<Columns> columns) {
        // A lone line of numbers above the headings is the problem.
        boolean wasTitle = headings.isEmpty() && lines.size() == 1;
        String earlier = wasTitle ? title + String.join(" ", lines.remove(0).cells) + "\n" : "";
        endTable();
        title = earlier + above;
        headings = columns;
        afterGap = false;
        above.setLength(0);
    }

    private void endTable() {
        if (lines.size() > (headings.isPresent() ? 0 : 1)) {
            tables.add(table(headings.orElseGet(this::columnsByWidth)));
        }
        lines.clear();
    }

    private Columns columnsByWidth() {
        Map<Integer, Integer> rowsByWidth = new HashMap<>();
        lines.forEach(line ->
                rowsByWidth.merge(Columns.of(0, false).spread(line.cells).size(), 1, Integer::sum));
        int usual = Collections.max(
                        rowsByWidth.entrySet(),
                        Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .getKey();
        double first = Cells.step(lines.get(0).cells.get(0));
        boolean counts = IntStream.range(0, lines.size())
                        .allMatch(k -> Cells.step(lines.get(k).cells.get(0)) == first + k)
                && (first == 0 || first == 1);
        return Columns.of(usual, counts);
    }

    private HandIn.Table table(Columns columns) {
        List<HandRow> rows = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        double lastStep = Double.NaN;
        for (Line line : lines) {
            List<String> cells = columns.spread(line.cells);
            int lacking = columns.roles().size() - cells.size();
            if (rows.isEmpty()
                    && lacking > 0
                    && cells.size() >= 2
                    && lines.size() > 1
                    && columns.spread(lines.get(1).cells).size() > cells.size()) {
                // A row for the start pixel has no value, and spaces cannot show that.
                cells.addAll(cells.size() - 2, Collections.nCopies(lacking, ""));
            }
            double step = Cells.step(columns.first(Columns.Role.STEP, cells));
            for (double skipped = lastStep + 1;
                    skipped < step && step - lastStep < FollowThrough.MOST_ROWS;
                    skipped++) {
                rows.add(HandRow.blank(0));
            }
            lastStep = step;
            Optional<String> doubt = doubt(columns, cells);
            doubt.ifPresent(reason -> doubts.add("The row on line " + line.number + " ("
                    + String.join(" | ", line.cells) + ") " + reason + ", so it counts as blank."));
            rows.add(doubt.isPresent() ? HandRow.blank(line.number) : row(line.number, columns, cells));
        }
        while (!rows.isEmpty() && rows.get(rows.size() - 1).isBlank()) {
            rows.remove(rows.size() - 1);
        }
        return new HandIn.Table(title, lines.get(0).number, headings.isPresent(), rows, doubts);
    }

    private static Optional<String> doubt(Columns columns, List<String> cells) {
        int width = columns.roles().size();
        if (cells.size() > width || (cells.size() < width && cells.size() > 1 && !columns.hasAsides())) {
            return Optional.of("has " + cells.size() + " cells for " + width + " columns"
                    + (cells.size() > width && !cells.contains("") ? ", perhaps through a decimal comma" : ""));
        }
        return Stream.of(
                        columns.first(Columns.Role.VALUE, cells),
                        columns.last(Columns.Role.X, cells),
                        columns.last(Columns.Role.Y, cells))
                .filter(cell -> !Cells.isBlank(cell) && !Cells.isNumber(cell))
                .findFirst()
                .map(cell -> "has '" + cell + "' in the place of a number"
                        + (DATE.matcher(cell).matches() ? ", which a spreadsheet may have turned into a date" : ""));
    }

    private static HandRow row(int line, Columns columns, List<String> cells) {
        return new HandRow(
                line,
                Cells.number(columns.first(Columns.Role.VALUE, cells)),
                Cells.number(columns.last(Columns.Role.X, cells)),
                Cells.number(columns.last(Columns.Role.Y, cells)),
                Cells.number(columns.earlier(Columns.Role.X, cells)),
                Cells.number(columns.earlier(Columns.Role.Y, cells)));
    }
}
