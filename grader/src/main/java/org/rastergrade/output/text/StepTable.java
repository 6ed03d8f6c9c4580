package org.rastergrade.output.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Step;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.algorithm.Words;
import org.rastergrade.algorithm.WorkedExample;
import org.rastergrade.assess.judge.WorkedTable;
import org.rastergrade.table.CheckedRow;
import org.rastergrade.table.HandRow;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;
import org.rastergrade.trace.Vertex;

/**
 * A trace as a table: a row for each decision where the algorithm has them, and otherwise a row for each pixel.
 *
 * @param first the index of the first row that differs, or -1
 */
public record StepTable(List<String> headings, List<Row> rows, int first) {
    /**
     * One row.
     *
     * @param step the choice that the row is about, if that is known
     * @param pixel the pixel that the row is about, if any
     * @param remark what is wrong in it, or empty
     */
    public record Row(List<String> cells, Optional<Step> step, Optional<Pixel> pixel, String remark) {}

    private static final String ABSENT = "-";

    /** {@code compared} adds the student's side; without it the table is the reference's own. */
    public static StepTable of(Observation observation, boolean compared) {
        List<String> headings = new ArrayList<>();
        List<Row> rows;
        if (observation.hasVertices() && !(compared && observation.pixelsRight() && !observation.passed())) {
            rows = vertices(observation, compared, headings);
        } else {
            rows = observation.walk().length() > 0
                    ? decisions(observation, compared, headings)
                    : pixels(observation, compared, headings);
        }
        return new StepTable(headings, rows, firstRemarked(rows));
    }

    /** A table that was worked by hand, beside what follows from each row above. */
    public static StepTable of(WorkedTable table) {
        List<Row> rows = new ArrayList<>();
        for (CheckedRow row : table.marked().rows()) {
            HandRow written = row.written();
            List<Mistake> faults = table.marked().faults().get(rows.size());
            String pixel = Double.isNaN(written.x() + written.y())
                    ? ABSENT
                    : "(" + Words.number(written.x()) + "," + Words.number(written.y()) + ")";
            rows.add(new Row(
                    List.of(
                            Integer.toString(rows.size()),
                            written.hasValue() ? Words.number(written.value()) : ABSENT,
                            Words.number(
                                    row.valueRight()
                                            ? written.value()
                                            : row.due().value()),
                            pixel,
                            row.duePixel().toString()),
                    Optional.empty(),
                    Optional.of(written.pixel().orElse(row.duePixel())),
                    faults.stream()
                            .map(each -> each.id().replace("-rows", "").replace('-', ' '))
                            .collect(joining(", "))));
        }
        return new StepTable(List.of("k", "your p", "follows", "your pixel", "follows"), rows, firstRemarked(rows));
    }

    private static int firstRemarked(List<Row> rows) {
        return IntStream.range(0, rows.size())
                .filter(i -> !rows.get(i).remark().isEmpty())
                .findFirst()
                .orElse(-1);
    }

    /** A row for each real point, with the pixel that it was rounded to. At a tie, the drawing says which that was. */
    static StepTable rounding(List<WorkedExample.RealPoint> points, Picture drawn) {
        List<Row> rows = new ArrayList<>();
        for (WorkedExample.RealPoint point : points) {
            Pixel up = new Pixel((int) Math.round(point.x() + Walk.EXACT), (int) Math.round(point.y() + Walk.EXACT));
            Pixel down = new Pixel((int) Math.round(point.x() - Walk.EXACT), (int) Math.round(point.y() - Walk.EXACT));
            Pixel pixel = drawn.contains(up) ? up : down;
            rows.add(new Row(
                    List.of(
                            Integer.toString(rows.size()),
                            Words.number(point.x()),
                            Words.number(point.y()),
                            pixel.toString()),
                    Optional.empty(),
                    Optional.of(pixel),
                    ""));
        }
        return new StepTable(List.of("step", "x", "y", "pixel"), rows, -1);
    }

    /** The indexes of at most {@code most} rows, around the first difference. */
    public IntStream window(int most) {
        int start = Math.max(0, Math.min(first - most / 2, rows.size() - most));
        return IntStream.range(start, (int) Math.min(rows.size(), (long) start + most));
    }

    private static List<Row> decisions(Observation observation, boolean compared, List<String> headings) {
        Walk walk = observation.walk();
        Trace trace = observation.trace();
        boolean placed = walk.step(0).isPresent();
        headings.addAll(placed ? List.of("step", "from") : List.of("step"));
        headings.addAll(compared ? List.of("your value", "expected") : List.of("decision"));
        if (placed) {
            headings.add("to");
        }
        int surplus = walk.firstDifference(trace).orElse(0) >= walk.length() && observation.returned()
                ? trace.decisionCount()
                : 0;
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < Math.max(walk.length(), surplus); index++) {
            Optional<Step> step = walk.step(index);
            List<String> cells = new ArrayList<>(List.of(Integer.toString(index + 1)));
            if (placed) {
                cells.add(step.map(each -> each.from().toString()).orElse(ABSENT));
            }
            if (compared) {
                cells.add(index < trace.decisionCount() ? Words.number(trace.decision(index)) : ABSENT);
            }
            cells.add(index < walk.length() ? Words.number(walk.expected(index)) : ABSENT);
            if (placed) {
                cells.add(step.map(each -> each.taken().toString()).orElse(ABSENT));
            }
            rows.add(new Row(cells, step, step.map(Step::taken), remark(observation, index, step)));
        }
        return rows;
    }

    private static String remark(Observation observation, int index, Optional<Step> step) {
        Walk walk = observation.walk();
        List<String> remarks = new ArrayList<>();
        if (index >= walk.length()) {
            remarks.add("surplus value");
        } else if (observation.decisionCredit() < 1 && !walk.earnsAt(observation.trace(), index)) {
            remarks.add(index < observation.trace().decisionCount() ? "wrong value" : "no value");
        }
        if (walk.brokenTie().orElse(-1) == index) {
            remarks.add("the tie goes the other way");
        }
        step.ifPresent(each -> {
            if (index == 0 && Cell.of(observation, each.from()) == Cell.MISSING) {
                remarks.add(each.from() + " not drawn");
            }
            if (!observation.drawn().contains(each.taken())) {
                remarks.add(each.taken() + " not drawn");
            } else if (!observation.expected().contains(each.taken())) {
                remarks.add("wrong pixel");
            }
        });
        return String.join(", ", remarks);
    }

    /** Side by side and without remarks, since a result may begin at any vertex. */
    private static List<Row> vertices(Observation observation, boolean compared, List<String> headings) {
        headings.addAll(compared ? List.of("vertex", "yours", "a right result") : List.of("vertex", "at"));
        List<List<Vertex>> columns = compared
                ? List.of(
                        observation.trace().vertices(),
                        observation.problem().reference().vertices())
                : List.of(observation.trace().vertices());
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < columns.stream().mapToInt(List::size).max().orElse(0); index++) {
            List<String> cells = new ArrayList<>(List.of(Integer.toString(index + 1)));
            for (List<Vertex> column : columns) {
                cells.add(index < column.size() ? Words.vertex(column.get(index)) : ABSENT);
            }
            Optional<Pixel> at = columns.get(0).stream()
                    .skip(index)
                    .findFirst()
                    .map(vertex -> new Pixel((int) Math.round(vertex.x()), (int) Math.round(vertex.y())));
            rows.add(new Row(cells, Optional.empty(), at, ""));
        }
        return rows;
    }

    private static List<Row> pixels(Observation observation, boolean compared, List<String> headings) {
        headings.addAll(compared ? List.of("step", "pixel", "yours", "expected") : List.of("step", "pixel", "value"));
        Set<Pixel> ordered = new LinkedHashSet<>(observation.trace().pixels());
        ordered.addAll(observation.expected().pixels());
        boolean shaded = observation.expected().shaded() || observation.drawn().shaded();
        List<Row> rows = new ArrayList<>();
        for (Pixel pixel : ordered) {
            Cell cell = Cell.of(observation, pixel);
            if (cell != Cell.EMPTY) {
                List<String> cells = new ArrayList<>(List.of(Integer.toString(rows.size() + 1), pixel.toString()));
                if (compared) {
                    cells.add(value(observation.drawn(), pixel, shaded));
                }
                cells.add(value(observation.expected(), pixel, shaded));
                String remark = cell == Cell.MISSING
                        ? "pixel not drawn"
                        : cell == Cell.EXTRA ? "wrong pixel" : cell == Cell.MISSHADED ? "wrong shade" : "";
                rows.add(new Row(cells, Optional.empty(), Optional.of(pixel), remark));
            }
        }
        return rows;
    }

    private static String value(Picture picture, Pixel pixel, boolean shaded) {
        if (!picture.contains(pixel)) {
            return "off";
        }
        return picture.color(pixel) != 0
                ? "#%06X".formatted(picture.color(pixel))
                : shaded ? Words.number(picture.intensity(pixel)) : "on";
    }
}
