package org.rastergrade.family.clip;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.family.line.LineShape;
import org.rastergrade.family.line.Segment;
import org.rastergrade.spi.LineClipper;
import org.rastergrade.trace.LibraryLines;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The inputs of a {@link LineClipper}. */
record LineClipShape() implements Shape {
    private static final int REGIONS = 9;
    private static final int MIDDLE = 4;
    private static final int PROBE_SIZE = 4;

    @Override
    public Class<?> type() {
        return LineClipper.class;
    }

    @Override
    public List<Field> fields() {
        return List.of(LineShape.FROM, LineShape.TO, Window.MIN, Window.MAX);
    }

    @Override
    public Map<String, Generator> generators() {
        Map<String, Generator> all = new LinkedHashMap<>();
        all.put(
                "inside",
                lines(
                        index -> MIDDLE,
                        index -> MIDDLE,
                        false,
                        each -> each.line().minor() > 0));
        all.put(
                "leaving",
                lines(
                        index -> MIDDLE,
                        LineClipShape::outer,
                        false,
                        each -> each.line().minor() > 0));
        all.put(
                "entering",
                lines(
                        LineClipShape::outer,
                        index -> MIDDLE,
                        false,
                        each -> each.line().minor() > 0));
        all.put(
                "crossing",
                lines(
                        LineClipShape::outer,
                        index -> -1,
                        false,
                        each -> each.isVisible() && each.line().minor() > 0));
        all.put("outside", lines(LineClipShape::outer, index -> -1, false, WindowedLine::isPlainlyOutside));
        all.put(
                "near-misses",
                lines(
                        index -> 1 + 2 * (index % 4),
                        index -> -1,
                        false,
                        each -> !each.isVisible() && !each.isPlainlyOutside()));
        all.put("negative", lines(LineClipShape::outer, index -> -1, true, WindowedLine::isVisible));
        all.put("parallel", (random, index, size) -> parallel(random, index, size, false));
        all.put(
                "border",
                (random, index, size) ->
                        index % 2 == 0 ? parallel(random, index / 2, size, true) : touching(random, index / 2, size));
        all.put("point", (random, index, size) -> {
            Window window = Window.random(random, size, false);
            Pixel point = pointIn(window, index % 2 == 0 ? MIDDLE : outer(index), random, size);
            return input(point, point, window);
        });
        return all;
    }

    private static int outer(int index) {
        return index % 8 < MIDDLE ? index % 8 : index % 8 + 1;
    }

    /** Regions are counted row by row, and -1 is any. */
    private static Pixel pointIn(Window window, int region, Random random, int size) {
        int chosen = region < 0 ? outer(random.nextInt(REGIONS - 1)) : region;
        return window.pointIn(chosen % 3 - 1, chosen / 3 - 1, random, size / 2 + 2);
    }

    private static Generator lines(
            IntUnaryOperator from, IntUnaryOperator to, boolean negative, Predicate<WindowedLine> wanted) {
        return (random, index, size) -> {
            while (true) {
                Window window = Window.random(random, size, negative);
                Input input = input(
                        pointIn(window, from.applyAsInt(index), random, size),
                        pointIn(window, to.applyAsInt(index), random, size),
                        window);
                if (wanted.test(WindowedLine.of(input))
                        && !WindowedLine.of(input).aimsAtACorner()) {
                    return input;
                }
            }
        };
    }

    /** From one side to the other: through the window, past it, or along an edge. */
    private static Input parallel(Random random, int index, int size, boolean alongEdge) {
        Window window = Window.random(random, size, false);
        int band = List.of(0, 0, 1, 0, 0, -1).get(index / 2 % 6);
        int way = random.nextBoolean() ? 1 : -1;
        Pixel start =
                index % 2 == 0 ? window.pointIn(band, way, random, size) : window.pointIn(way, band, random, size);
        Pixel end = window.pointIn(-way, -way, random, size);
        if (index % 2 == 0) {
            int x = alongEdge ? window.bound(Window.SIDES.get(index / 2 % 2)) : start.x();
            return input(new Pixel(x, start.y()), new Pixel(x, end.y()), window);
        }
        int y = alongEdge ? window.bound(Window.SIDES.get(2 + index / 2 % 2)) : start.y();
        return input(new Pixel(start.x(), y), new Pixel(end.x(), y), window);
    }

    /** From a point of an edge into the window. */
    private static Input touching(Random random, int index, int size) {
        Window window = Window.random(random, size, false);
        Window.Side side = Window.SIDES.get(index % 4);
        Pixel inner = window.pointIn(0, 0, random, size);
        Pixel start =
                side.isUpright() ? new Pixel(window.bound(side), inner.y()) : new Pixel(inner.x(), window.bound(side));
        return input(start, window.pointIn(0, 0, random, size), window);
    }

    private static Input input(Pixel from, Pixel to, Window window) {
        return new WindowedLine(new Segment(from.x(), from.y(), to.x(), to.y()), window).input();
    }

    @Override
    public List<Input> probes() {
        return Generator.fromEach(generators(), 8, PROBE_SIZE);
    }

    @Override
    public String describe(Input input) {
        return WindowedLine.of(input).line() + " " + WindowedLine.of(input).window();
    }

    @Override
    public String kind(Input input) {
        WindowedLine clip = WindowedLine.of(input);
        return (clip.isVisible() ? "visible " : "invisible ") + (clip.line().minor() == 0 ? "parallel" : "slanted");
    }

    @Override
    public List<double[]> outline(Input input) {
        Segment line = Segment.of(input);
        return List.of(
                WindowedLine.of(input).window().outline(), new double[] {line.x0(), line.y0(), line.x1(), line.y1()});
    }

    @Override
    public Picture backdrop(Input input) {
        return WindowedLine.of(input).window().backdrop(WindowedLine.of(input).ends());
    }

    @Override
    public LibraryLines libraryLines() {
        return LibraryLines.VERTICES;
    }

    @Override
    public Optional<String> objection(Input input) {
        return WindowedLine.of(input).window().objection(WindowedLine.of(input).ends());
    }

    @Override
    public List<Restriction> restrictions() {
        return LineClipMistakes.restrictions();
    }
}
