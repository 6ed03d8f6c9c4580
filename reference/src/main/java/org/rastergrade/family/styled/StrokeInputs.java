package org.rastergrade.family.styled;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.family.line.LineShape;
import org.rastergrade.family.line.Segment;
import org.rastergrade.family.thinline.ThinLine;
import org.rastergrade.spi.StyledLineRasterizer;
import org.rastergrade.trace.Pixel;

/** Generated styled lines, and the probes. Every generated line shows at least one pixel. */
final class StrokeInputs {
    private static final int MIDDLE = StyledLineRasterizer.WINDOW_SIZE / 2;
    private static final List<String> PATTERNS =
            List.of("10", "1100", "110", "11110010", "100", "0111", "1111111100011000");
    /** No shift of it reads the same backward or inverted, so each way of misreading it looks different. */
    private static final String TELLING = "1101000";

    private StrokeInputs() {}

    static Map<String, Generator> generators() {
        Map<String, Generator> all = new LinkedHashMap<>();
        all.put(
                "plain",
                visible((random, index, size) ->
                        Stroke.plain(sloped(random, index, size)).input()));
        all.put(
                "wide",
                visible((random, index, size) -> new Stroke(
                                sloped(random, index, size), Generator.between(random, 2, 7), Stroke.SOLID, 0)
                        .input()));
        all.put(
                "dotted",
                visible((random, index, size) ->
                        new Stroke(sloped(random, index, size), 1, pattern(random), 0).input()));
        all.put(
                "coloured",
                visible((random, index, size) ->
                        new Stroke(sloped(random, index, size), 1, Stroke.SOLID, colour(random)).input()));
        all.put("mixed", visible((random, index, size) -> styled(random, sloped(random, index, size))));
        all.put("axes-and-diagonals", visible((random, index, size) -> {
            int length = Generator.between(random, 2, size);
            return styled(random, inside(random, 2 * (index % 4), length, index / 4 % 2 * length));
        }));
        all.put("ties", visible((random, index, size) -> {
            int half = Generator.between(random, 1, size / 2);
            return styled(random, inside(random, index % 8, 2 * half, 2 * random.nextInt(half) + 1));
        }));
        all.put("point", visible((random, index, size) -> styled(random, inside(random, 0, 0, 0))));
        all.put("crossing-edge", visible((random, index, size) -> {
            Segment line = crossing(random, index, size);
            return index / 8 % 2 == 0 ? Stroke.plain(line).input() : styled(random, line);
        }));
        all.put("along-edge", visible((random, index, size) -> {
            int start = Generator.between(random, 20, MIDDLE);
            int inset = index / 4 % 3 - 1;
            Segment line = atEdge(index % 4, inset, start, inset, start + Generator.between(random, 3, size));
            return new Stroke(line, Generator.between(random, 3, 6), Stroke.SOLID, 0).input();
        }));
        all.put(
                "across-window",
                visible((random, index, size) -> styled(
                        random,
                        atEdge(
                                index % 4,
                                -Generator.between(random, 1, size),
                                random.nextInt(Stroke.EDGE),
                                Stroke.EDGE + Generator.between(random, 1, size),
                                random.nextInt(Stroke.EDGE)))));
        return all;
    }

    /** Draws again until something shows, so that a program that draws nothing passes no case. */
    private static Generator visible(Generator generator) {
        return (random, index, size) -> {
            Input input;
            do {
                input = generator.next(random, index, size);
            } while (!shows(Stroke.of(input)));
            return input;
        };
    }

    private static boolean shows(Stroke stroke) {
        FlawedSpan spans = new FlawedSpan(List.of(), stroke);
        Predicate<Pixel> spanShows = middle -> spans.around(middle).stream().anyMatch(Stroke::inWindow);
        for (ThinLine.ThinStep step : ThinLine.CORRECT.steps(stroke.line())) {
            if (stroke.on(step.along()) && step.choices().stream().allMatch(spanShows)) {
                return true;
            }
        }
        return false;
    }

    private static Segment sloped(Random random, int index, int size) {
        int major = Generator.between(random, Math.max(3, size / 3), size);
        return inside(random, index % 8, major, Generator.between(random, 1, major - 1));
    }

    private static Segment inside(Random random, int octant, int major, int minor) {
        return Segment.into(
                octant, Generator.between(random, 100, 700), Generator.between(random, 100, 700), major, minor);
    }

    /** Enters or leaves by each edge in turn. */
    private static Segment crossing(Random random, int index, int size) {
        int at = Generator.between(random, 100, 700);
        Segment entering = atEdge(
                index % 4,
                -Generator.between(random, 2, size / 2),
                at,
                Generator.between(random, 2, size / 2),
                at + Generator.between(random, -size, size));
        return index / 4 % 2 == 0 ? entering : entering.reversed();
    }

    /** A line whose ends are each given by their distance into the window from one edge, and their place along it. */
    private static Segment atEdge(int edge, int inset0, int place0, int inset1, int place1) {
        int from = edge % 2 == 0 ? inset0 : Stroke.EDGE - inset0;
        int to = edge % 2 == 0 ? inset1 : Stroke.EDGE - inset1;
        return edge < 2 ? new Segment(from, place0, to, place1) : new Segment(place0, from, place1, to);
    }

    private static Input styled(Random random, Segment line) {
        return new Stroke(line, Generator.between(random, 2, 5), pattern(random), colour(random)).input();
    }

    private static String pattern(Random random) {
        return PATTERNS.get(random.nextInt(PATTERNS.size()));
    }

    private static int colour(Random random) {
        return Generator.between(random, 1, 0xFFFFFF);
    }

    /** Each part of the style by itself, on lines along the axes that even a poor line routine can draw. */
    static List<Input> probes() {
        List<Stroke> all = new ArrayList<>();
        for (Input input : new LineShape().probes()) {
            Segment line = Segment.of(input);
            all.add(Stroke.plain(new Segment(line.x0() + 20, line.y0() + 20, line.x1() + 20, line.y1() + 20)));
        }
        all.add(new Stroke(new Segment(20, 20, 23, 20), 1, Stroke.SOLID, 0xCC6611));
        for (int octant = 0; octant < 8; octant += 2) {
            for (int width = 1; width <= 5; width++) {
                all.add(new Stroke(Segment.into(octant, 32, 29, 4, 0), width, Stroke.SOLID, 0));
            }
            all.add(new Stroke(Segment.into(octant, 32, 29, 4, 4), 3, Stroke.SOLID, 0));
            Segment longer = Segment.into(octant, 31, 30, 16, 0);
            all.addAll(List.of(
                    Stroke.plain(longer), new Stroke(longer, 1, TELLING, 0), new Stroke(longer, 3, TELLING, 0)));
        }
        all.add(new Stroke(new Segment(32, 29, 32, 29), 3, Stroke.SOLID, 0));
        for (int edge = 0; edge < 4; edge++) {
            Segment through = atEdge(edge, -4, 20, 10, 20);
            all.addAll(List.of(
                    Stroke.plain(through), Stroke.plain(through.reversed()), new Stroke(through, 1, TELLING, 0)));
            all.add(Stroke.plain(atEdge(edge, -4, 20, 3, 29)));
            all.add(new Stroke(atEdge(edge, 0, 20, 0, 24), 3, Stroke.SOLID, 0));
            all.add(new Stroke(atEdge(edge, -1, 20, -1, 24), 5, Stroke.SOLID, 0));
        }
        return all.stream()
                .map(Stroke::input)
                .distinct()
                .sorted(Comparator.comparingInt(StyledLineShape::size))
                .toList();
    }
}
