package org.rastergrade.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.table.FollowThrough;
import org.rastergrade.table.HandRow;

/** Finds the tables in a text, among titles and prose. */
public final class TableReader {
    private static final int LONGEST_LINE = 400;
    private static final int MOST_LINES = 2_000;
    private static final Pattern LABEL =
            Pattern.compile("(?i)\\W*+(exercise|(?:student )?id|variant)\"?\\h*+[,;:\\t|]\\h*+(.*?)[,;\\t|\\h]*+");
    private static final Pattern VARIANT = Pattern.compile("(?i)\\bvariant\\W{0,3}(\\d{1,4})\\b");

    /** A line that is a row. */
    private record Line(int number, List<String> cells) {}

    private final List<HandIn.Table> tables = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private String title = "";
    private String above = "";
    private Optional<Columns> headings = Optional.empty();
    private boolean afterGap;
    private String exercise = "";
    private String student = "";

    private TableReader() {}

    /** Nothing for a text without a table. */
    public static Optional<HandIn> read(SourceFile file) {
        TableReader reader = new TableReader();
        List<String> text = file.text().lines().limit(MOST_LINES).toList();
        for (int index = 0; index < text.size(); index++) {
            reader.take(index + 1, Cells.plain(StringUtils.truncate(text.get(index), LONGEST_LINE)));
        }
        reader.endTable();
        return reader.tables.isEmpty()
                ? Optional.empty()
                : Optional.of(new HandIn(file, reader.exercise, reader.student, reader.tables));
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
                    && Cells.number(cells.get(0))
                            <= Cells.number(lines.get(0).cells.get(0));
            if (lines.isEmpty() ? headings.isEmpty() : restarts) {
                beginTable(headings);
            }
            lines.add(new Line(number, cells));
            above = "";
            afterGap = false;
        } else if (header.isPresent()) {
            beginTable(header.map(Columns::completed));
        } else if (!takeLabel(line)) {
            above += line + "\n";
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
        List<String> filled = Columns.of(0, false).spread(cells).stream()
                .filter(cell -> !Cells.isBlank(cell))
                .toList();
        long numbers = filled.stream()
                .filter(cell -> !Double.isNaN(Cells.number(cell)))
                .count();
        boolean isInTable = headings.isPresent() || !lines.isEmpty();
        return numbers == filled.size()
                ? numbers >= (isInTable ? 1 : 2)
                : isInTable && numbers >= 2 && cells.get(0).matches("\\d+");
    }

    /** An ellipse's second region goes on with the table before. */
    private void beginTable(Optional<Columns> columns) {
        boolean isSecondRegion = !lines.isEmpty()
                && above.matches("(?is).*regi[oó]n\\W*(2|ii)\\b.*")
                && !above.matches("(?is).*problem.*");
        if (!isSecondRegion) {
            // A lone line of numbers above the headings is the problem.
            boolean wasTitle = headings.isEmpty() && lines.size() == 1;
            String earlier = wasTitle ? title + String.join(" ", lines.remove(0).cells) + "\n" : "";
            endTable();
            title = earlier + above;
        }
        headings = columns;
        afterGap = false;
        above = "";
    }

    private void endTable() {
        if (lines.size() > (headings.isPresent() ? 0 : 1)) {
            tables.add(table(headings.orElseGet(this::columnsByWidth)));
        }
        lines.clear();
    }

    private Columns columnsByWidth() {
        List<Integer> widths = lines.stream()
                .map(line -> Columns.of(0, false).spread(line.cells).size())
                .toList();
        int usual = Collections.max(
                widths,
                Comparator.comparingInt((Integer width) -> Collections.frequency(widths, width))
                        .thenComparingInt(width -> width));
        double first = Cells.number(lines.get(0).cells.get(0));
        boolean counts = IntStream.range(0, lines.size())
                        .allMatch(k -> Cells.number(lines.get(k).cells.get(0)) == first + k)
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
            double step = Cells.number(columns.first(Columns.Role.STEP, cells));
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
        if (cells.size() > width
                || (cells.size() < width && cells.size() > 1 && !columns.roles().contains(Columns.Role.OTHER))) {
            return Optional.of("has " + cells.size() + " cells for " + width + " columns"
                    + (cells.size() > width ? ", perhaps through a decimal comma" : ""));
        }
        return Stream.of(
                        columns.first(Columns.Role.VALUE, cells),
                        columns.last(Columns.Role.X, cells),
                        columns.last(Columns.Role.Y, cells))
                .filter(cell -> !Cells.isBlank(cell) && Double.isNaN(Cells.number(cell)))
                .findFirst()
                .map(cell -> "has '" + cell + "' in the place of a number");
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
