package org.rastergrade.output.text;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.trace.CharacterGrid;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** A picture and its step table, in characters. */
record TextFigure(Terminal terminal, Observation observation, boolean compared) {
    private static final String INDENT = "    ";
    private static final int MAX_COLUMNS = 41;
    private static final int LEAST_REMARK = 4;
    private static final int MAX_ROWS = 31;

    public void grid(int mostRows) {
        Viewport whole = Viewport.whole(observation);
        Viewport view = whole.cropped(observation, MAX_COLUMNS, Math.min(MAX_ROWS, mostRows));
        int margin = view.rowDigits();
        Picture backdrop = observation.backdrop();
        for (int y = view.top(); y >= view.bottom(); y--) {
            StringBuilder row = new StringBuilder(INDENT + StringUtils.leftPad(Integer.toString(y), margin) + " |");
            for (int x = view.left(); x <= view.right(); x++) {
                Pixel pixel = new Pixel(x, y);
                boolean isGiven = backdrop.contains(pixel) && backdrop.color(pixel) != CharacterGrid.WHITE;
                row.append(' ').append(isGiven && Cell.of(observation, pixel) == Cell.EMPTY ? "+" : symbol(pixel));
            }
            terminal.line(row.toString());
        }
        terminal.line(INDENT + " ".repeat(margin) + " +" + "-".repeat(2 * view.width()));
        terminal.line(INDENT + " ".repeat(margin + 3) + labels(view));
        boolean faint = IntStream.range(0, observation.trace().plotCount())
                .anyMatch(plot -> observation.trace().intensity(plot) < 1);
        if (compared) {
            terminal.line(INDENT + "# matched   o missing   X extra" + (backdrop.isEmpty() ? "" : "   + given")
                    + (observation.expected().shaded() ? "   ~ wrong shade" : "")
                    + (faint ? "   0-9 intensity in tenths" : ""));
        } else if (faint) {
            terminal.line(INDENT + "A digit is an intensity, in tenths.");
        }
        long outside = whole.countOutside(observation.drawn().pixels());
        if (!view.equals(whole) || outside > 0) {
            terminal.line(INDENT
                    + (view.equals(whole) ? "" : "This is a part of the picture. ")
                    + (outside > 0 ? "Not shown: " + Words.count(outside, "pixel") + " far from the shape." : ""));
        }
    }

    private static String labels(Viewport view) {
        int digits = view.columnDigits();
        int step = digits == 1 ? 1 : digits <= 3 && view.width() <= 20 ? 2 : 5;
        StringBuilder labels = new StringBuilder();
        for (int x = view.left(); x <= view.right(); x++) {
            if (x % step == 0) {
                labels.append(" ".repeat(2 * (x - view.left()) - labels.length()))
                        .append(x);
            }
        }
        return labels.toString();
    }

    private String symbol(Pixel pixel) {
        long tenths = Math.round(10 * observation.drawn().intensity(pixel));
        return switch (Cell.of(observation, pixel)) {
            case EMPTY -> terminal.styled(Terminal.Style.FAINT, ".");
            case MATCHED ->
                observation.drawn().color(pixel) != 0
                        ? terminal.swatch(observation.drawn().color(pixel))
                        : terminal.styled(
                                Terminal.Style.GOOD, tenths >= 0 && tenths < 10 ? Long.toString(tenths) : "#");
            case MISSING -> terminal.styled(Terminal.Style.NOTICE, "o");
            case EXTRA -> terminal.styled(Terminal.Style.BAD, "X");
            case MISSHADED -> terminal.styled(Terminal.Style.BAD, "~");
        };
    }

    void table(StepTable table, int mostRows) {
        int[] shown = table.window(mostRows).toArray();
        if (shown.length == 0) {
            return;
        }
        int[] widths = IntStream.range(0, table.headings().size())
                .map(column -> Math.max(
                        table.headings().get(column).length(),
                        Arrays.stream(shown)
                                .map(row -> table.rows()
                                        .get(row)
                                        .cells()
                                        .get(column)
                                        .length())
                                .max()
                                .orElse(0)))
                .toArray();
        terminal.line(INDENT + terminal.styled(Terminal.Style.STRONG, columns(table.headings(), widths)));
        for (int index : shown) {
            StepTable.Row row = table.rows().get(index);
            String cells = INDENT + columns(row.cells(), widths);
            String remark = (index == table.first() ? "  <- first difference: " : "     ") + row.remark();
            remark = StringUtils.abbreviate(remark, Math.max(LEAST_REMARK, Terminal.WIDTH - cells.length()))
                    .stripTrailing();
            terminal.line(cells + (index == table.first() ? terminal.styled(Terminal.Style.BAD, remark) : remark));
        }
        if (shown.length < table.rows().size()) {
            terminal.line(INDENT + "(" + shown.length + " of " + table.rows().size() + " rows)");
        }
    }

    private static String columns(List<String> cells, int[] widths) {
        return IntStream.range(0, cells.size())
                .mapToObj(column -> StringUtils.leftPad(cells.get(column), widths[column]))
                .collect(joining("  "));
    }
}
