package org.rastergrade.output.page;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Step;
import org.rastergrade.output.text.Cell;
import org.rastergrade.output.text.StepTable;
import org.rastergrade.output.text.Viewport;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The geometry of a picture. The pixel at the top left has its centre at (5, 5), and each is ten units wide. */
public final class Figure {
    public static final int CELL = 10;

    private static final int MAX_COLUMNS = 36;
    private static final int MAX_ROWS = 28;
    private static final int LABELS = 14;
    private static final int MAX_STEPS = 80;
    private static final int MAX_OUTLINE_POINTS = 720;

    /** A pixel that is not simply on: its place, and its colour over white. */
    public record Shade(int x, int y, String color) {}

    /** A number on an axis, and its position along it. */
    public record Label(int value, int at) {}

    public final Observation observation;
    public final Viewport whole;
    public final Viewport view;
    public final StepTable table;

    /** The rows that the stepper walks. */
    public final List<StepTable.Row> steps;

    /** Where the stepper starts, among those. */
    public final int start;

    private final Map<Cell, List<Pixel>> cells = new EnumMap<>(Cell.class);

    public Figure(Observation observation, StepTable table) {
        this.observation = observation;
        this.table = table;
        whole = Viewport.whole(observation);
        view = whole.cropped(observation, MAX_COLUMNS, MAX_ROWS);

        steps = table.window(MAX_STEPS)
                .filter(index -> index == table.first()
                        || !cropped()
                        || table.rows().get(index).pixel().map(view::contains).orElse(true))
                .mapToObj(table.rows()::get)
                .toList();
        start = table.first() < 0 ? 0 : steps.indexOf(table.rows().get(table.first()));
        Stream.concat(observation.expected().pixels().stream(), observation.drawn().pixels().stream())
                .filter(view::contains)
                .distinct()
                .forEach(pixel -> cells.computeIfAbsent(Cell.of(observation, pixel), any -> new ArrayList<>())
                        .add(pixel));
    }

    public boolean cropped() {
        return !view.equals(whole);
    }

    public long strays() {
        return whole.countOutside(observation.drawn().pixels());
    }

    public int width() {
        return CELL * view.width();
    }

    public int height() {
        return CELL * view.height();
    }

    private double across(double x) {
        return CELL * (x - view.left() + 0.5);
    }

    private double down(double y) {
        return CELL * (view.top() - y + 0.5);
    }

    /** A pixel's centre, as "x y". */
    private String centre(Pixel pixel) {
        return (long) across(pixel.x()) + " " + (long) down(pixel.y());
    }

    /** Where the stepper's marks go in a row: the two candidates and the midpoint, or else the row's pixel. */
    public String cursor(StepTable.Row row) {
        return row.step()
                .map(step -> centre(step.straight()) + "," + centre(step.diagonal()) + "," + midpoint(step))
                .or(() -> row.pixel().map(this::centre))
                .orElse("");
    }

    private String midpoint(Step step) {
        return (long) across((step.straight().x() + (double) step.diagonal().x()) / 2) + " "
                + (long) down((step.straight().y() + (double) step.diagonal().y()) / 2);
    }

    public String grid() {
        return IntStream.rangeClosed(0, view.width())
                        .mapToObj(x -> "M" + CELL * x + " 0V" + height())
                        .collect(joining())
                + IntStream.rangeClosed(0, view.height())
                        .mapToObj(y -> "M0 " + CELL * y + "H" + width())
                        .collect(joining());
    }

    /** A path that repeats a glyph, given relative to a centre, on every pixel of a kind. */
    public String marks(Cell cell, String glyph) {
        return cells.getOrDefault(cell, List.of()).stream()
                .map(pixel -> "M" + centre(pixel) + glyph)
                .collect(joining());
    }

    public boolean shaded() {
        return observation.expected().shaded() || observation.drawn().shaded();
    }

    public List<Shade> shades() {
        return shades(observation.drawn(), 1);
    }

    /** What was given, in paler colours. */
    public List<Shade> backdrop() {
        return shades(observation.backdrop(), observation.hasVertices() ? 0.06 : 0.45);
    }

    private List<Shade> shades(Picture drawn, double strength) {
        return drawn.pixels().stream()
                .filter(view::contains)
                .map(pixel -> new Shade(
                        (int) across(pixel.x()) - CELL / 2,
                        (int) down(pixel.y()) - CELL / 2,
                        overWhite(drawn.color(pixel), strength * drawn.intensity(pixel))))
                .toList();
    }

    private static String overWhite(int rgb, double intensity) {
        double cover = intensity > 0 ? Math.min(1, intensity) : 0;
        return IntStream.of(16, 8, 0)
                .mapToObj(shift ->
                        HexFormat.of().toHexDigits((byte) Math.round(255 - cover * (255 - (rgb >> shift & 0xFF)))))
                .collect(joining("", "#", ""));
    }

    /** The ideal line or curve. */
    public String outline() {
        StringBuilder path = new StringBuilder();
        for (double[] stroke : observation.problem().shape().outline(observation.input())) {
            int stride = 2 * (1 + stroke.length / 2 / MAX_OUTLINE_POINTS);
            for (int at = 0; at < stroke.length; at += 2) {
                if (at % stride == 0 || at == stroke.length - 2) {
                    path.append(at == 0 ? 'M' : 'L')
                            .append(tenths(across(stroke[at])))
                            .append(' ')
                            .append(tenths(down(stroke[at + 1])));
                }
            }
        }
        return path.toString();
    }

    private static String tenths(double value) {
        return BigDecimal.valueOf(Math.round(10 * value), 1).toPlainString();
    }

    public List<Label> columns() {
        int digits = view.columnDigits();
        // A digit is about two thirds as wide as it is high, and a pixel is 10 wide.
        int room = 2 * digits * labelSize() / 3;
        int step = Math.max(Viewport.labelStep(view.width(), LABELS), room > 20 ? 5 : room > 10 ? 2 : 1);
        return IntStream.rangeClosed(view.left(), view.right())
                .filter(x -> x % step == 0)
                .mapToObj(x -> new Label(x, (int) across(x)))
                .toList();
    }

    public List<Label> rows() {
        int step = Viewport.labelStep(view.height(), LABELS);
        return IntStream.rangeClosed(view.bottom(), view.top())
                .filter(y -> y % step == 0)
                .mapToObj(y -> new Label(y, (int) down(y)))
                .toList();
    }

    /** The room that the numbers on the left take. */
    public int margin() {
        return 4 + labelSize() * 3 * view.rowDigits() / 4;
    }

    /** A larger grid is drawn smaller, so its numbers must grow to stay readable. */
    public int labelSize() {
        return Math.max(4, Math.max(view.width(), view.height()) / 4);
    }
}
