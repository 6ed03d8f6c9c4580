package org.rastergrade.input.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** A line of a file, or a row that was gathered from several, with the number of the first. */
record TextLine(int number, String text) {
    private static final int LONGEST = 1_000;
    private static final int MOST = 2_000;
    private static final int MOST_COLUMNS = 8;

    /** The limit that keeps some of a text's numbers from being read. Words alone make no row and give no problem. */
    static Optional<String> limitPassedBy(String text) {
        if (text.lines().skip(MOST).anyMatch(TextLine::hasDigits)) {
            return Optional.of(MOST + " lines in a file with tables");
        }
        return text.lines().anyMatch(line -> hasDigits(StringUtils.substring(line, LONGEST)))
                ? Optional.of(LONGEST + " characters in a line of a file with tables")
                : Optional.empty();
    }

    private static boolean hasDigits(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    /** With a line for each row, also where a table lies on its side, or has a line for each cell as Word saves it. */
    static List<TextLine> allOf(String text) {
        List<TextLine> written = new ArrayList<>();
        text.lines()
                .limit(MOST)
                .forEach(line -> written.add(
                        new TextLine(written.size() + 1, Cells.plain(StringUtils.truncate(line, LONGEST)))));
        List<List<String>> cells =
                written.stream().map(line -> Cells.of(line.text)).toList();
        List<TextLine> lines = new ArrayList<>();
        for (int at = 0; at < written.size(); ) {
            int width = headingsDownFrom(at, cells);
            if (width == 0) {
                at = addApart(cells, written.get(at), lines);
            } else if (cells.get(at).size() > 1) {
                addTurned(cells.subList(at, at + width), at + 1, lines);
                at += width;
            } else {
                at = addGathered(cells, at, width, lines);
            }
        }
        return lines;
    }

    /** How many lines from here on begin with the headings of one table, and are alike in length; or 0. */
    private static int headingsDownFrom(int start, List<List<String>> cells) {
        List<String> headings = new ArrayList<>();
        for (List<String> line : cells.subList(start, Math.min(cells.size(), start + MOST_COLUMNS))) {
            boolean goesOn = line.size() == cells.get(start).size()
                    && line.size() != 2
                    && line.get(0).matches("[\\p{L}(][^=:]{0,20}")
                    && line.stream().skip(1).allMatch(cell -> Cells.isBlank(cell) || isEntry(cell));
            if (!goesOn) {
                break;
            }
            headings.add(line.get(0));
        }
        boolean isTable = headings.size() >= 3
                && Columns.headed(headings)
                        .filter(found -> found.roles().get(0) != Columns.Role.UNKNOWN)
                        .isPresent();
        return isTable ? headings.size() : 0;
    }

    private static boolean isEntry(String cell) {
        return Cells.withPairsApart(List.of(cell)).stream().allMatch(Cells::isNumber);
    }

    /** Adds the line, or else the tables that it heads, without what stands beside them. Returns the next index. */
    private static int addApart(List<List<String>> cells, TextLine first, List<TextLine> lines) {
        int start = first.number - 1;
        List<Band> bands = Band.headedBy(cells.get(start));
        int end = start + 1;
        while (end < cells.size() && Band.goOnIn(bands, cells.get(end))) {
            end++;
        }
        List<List<String>> rows = cells.subList(start, end);
        if (bands.isEmpty() || rows.stream().noneMatch(bands.get(0)::hasNeighboursIn)) {
            lines.add(first);
            return start + 1;
        }
        for (Band band : bands) {
            for (int row = 0; row < rows.size(); row++) {
                lines.add(new TextLine(first.number + row, String.join("\t", band.cut(rows.get(row)))));
            }
        }
        return end;
    }

    private static void addTurned(List<List<String>> sideways, int number, List<TextLine> lines) {
        for (int row = 0; row < sideways.get(0).size(); row++) {
            int column = row;
            lines.add(new TextLine(
                    number, sideways.stream().map(line -> line.get(column)).collect(joining("\t"))));
        }
    }

    /** Returns the index of the first line after the table. */
    private static int addGathered(List<List<String>> cells, int start, int width, List<TextLine> lines) {
        int at = start;
        do {
            List<String> row = cells.subList(at, at + width).stream()
                    .map(line -> String.join(",", line))
                    .toList();
            lines.add(new TextLine(at + 1, String.join("\t", row)));
            at += width;
        } while (at + width <= cells.size()
                && cells.get(at).size() == 1
                && isEntry(cells.get(at).get(0)));
        return at;
    }
}
