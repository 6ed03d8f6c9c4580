package org.rastergrade.family.clip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Drawing;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.line.LineGaps;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Vertex;

/** What goes wrong in clipping a line. */
final class LineClipMistakes {
    private static final Mistake POINT = LineGaps.ZERO_LENGTH.or("a line whose ends coincide is not handled");
    private static final Mistake BORDER = Mistake.edge(
            "window-border",
            "lines that touch the window's border, or run along it, are not handled",
            "The border is inside: check each < and <=.");
    private static final Mistake PARALLEL = Mistake.slip(
            "parallel-line",
            "level or vertical lines are not handled",
            "Such a line never crosses two of the edges, and lies wholly on one side of each.");
    private static final Mistake CORNERS = Mistake.slip(
            "corner-region",
            "lines with an end beyond two edges at once are not handled",
            "Such an end has two bits in its outcode, and may need two cuts.");
    private static final Mistake NEAR_MISS = Mistake.slip(
            "near-miss",
            "lines that pass by a corner of the window are not rejected",
            "A line can be invisible though its ends lie beyond different edges.");
    private static final Mistake NOT_REJECTED = Mistake.slip(
            "not-rejected",
            "lines that are invisible are not rejected",
            "Where nothing of the line is left, give no vertices.");
    private static final Mistake CLAMPED = Mistake.gap(
            "clamping",
            "each end is moved straight to the nearest point of the window",
            "An end must slide along the line, so both of its coordinates change.");
    private static final Mistake TRUNCATED_RESULT = Mistake.slip(
            "truncation",
            "the ends of the result lose their fractions",
            "Give them as they are, or rounded to the nearest whole number.");
    private static final Mistake ONE_CUT = Mistake.slip(
            "stale-outcode",
            "each end is cut once, and not looked at again",
            "After a cut, work out the end's outcode afresh: it may still be outside.");
    private static final Mistake EXCHANGED = Mistake.slip(
            "extremes-swapped",
            "the wrong crossings are kept for u1 and u2",
            "The visible part begins at the last entry, and ends at the first exit.");
    private static final Mistake MOVED_START = Mistake.slip(
            "update-order",
            "the second end is measured from a start that has already been moved",
            "Both u1 and u2 count from the original start.");
    private static final Mistake WHOLE_RATIO = Cut.INTEGER_SLOPE.or("the ratio q / p loses its fraction");
    private static final int MOST_CUTS = 8;

    private LineClipMistakes() {}

    static List<Restriction> restrictions() {
        return List.of(
                on(POINT, clip -> clip.line().major() == 0),
                on(BORDER, clip -> clip.ends().stream().anyMatch(clip.window()::hasOnAnEdge)),
                on(PARALLEL, clip -> clip.line().x0() == clip.line().x1()),
                on(PARALLEL, clip -> clip.line().y0() == clip.line().y1()),
                on(PARALLEL, clip -> clip.line().minor() == 0 && !clip.isVisible()),
                on(NEAR_MISS, clip -> !clip.isVisible() && !clip.isPlainlyOutside()),
                on(NOT_REJECTED, clip -> !clip.isVisible()),
                on(
                        CORNERS,
                        clip -> clip.ends().stream()
                                .anyMatch(end -> clip.window().sidesBeyond(end).size() == 2)));
    }

    private static Restriction on(Mistake mistake, Predicate<WindowedLine> kind) {
        return new Restriction.OnInputs(mistake, input -> kind.test(WindowedLine.of(input)));
    }

    static List<WrongProgram> overlooking(Drawing right) {
        return List.of(
                POINT.in(skipping(right, clip -> clip.line().major() == 0)),
                PARALLEL.in(
                        skipping(right, clip -> clip.line().x0() == clip.line().x1())),
                BORDER.in(skipping(right, clip -> clip.ends().stream().anyMatch(clip.window()::hasOnAnEdge))));
    }

    private static Drawing skipping(Drawing right, Predicate<WindowedLine> skipped) {
        return (input, out) -> {
            if (!skipped.test(WindowedLine.of(input))) {
                right.draw(input, out);
            }
        };
    }

    static ClipModel ofOutcodes() {
        Map<Mistake, List<Drawing>> flaws = new LinkedHashMap<>();
        flaws.put(Cut.TRUNCATION, cutting(MOST_CUTS, Cut.WHOLE_QUOTIENT, Cut.TRUNCATED));
        flaws.put(TRUNCATED_RESULT, List.of((input, out) -> {
            reportOutcodes(input, out);
            truncate(WindowedLine.of(input).clipped().vertices(), out);
        }));
        flaws.put(Cut.ROUNDING, cutting(MOST_CUTS, Cut.ROUNDED));
        flaws.put(Cut.INTEGER_SLOPE, cutting(MOST_CUTS, Cut.WHOLE_SLOPE));
        flaws.put(ONE_CUT, cutting(1, Cut.EXACT));
        flaws.put(CLAMPED, List.of(LineClipMistakes::clamp));
        return new ClipModel(flaws, Outlines::sameLine);
    }

    private static void truncate(List<Vertex> ends, Plotter out) {
        ends.forEach(end -> out.vertex(
                (int) (end.x() + Math.copySign(1e-9, end.x())), (int) (end.y() + Math.copySign(1e-9, end.y()))));
    }

    private static void reportOutcodes(Input input, Plotter out) {
        WindowedLine clip = WindowedLine.of(input);
        clip.ends().forEach(end -> out.decision(OutcodeAlgorithm.outcode(end, clip.window(), Window.SIDES)));
    }

    /** Programs cut the upright edges first or last, measure from either end, and begin with either. */
    private static List<Drawing> cutting(int cutsPerEnd, Cut... cuts) {
        List<Drawing> clippers = new ArrayList<>();
        for (Cut cut : cuts) {
            for (int style = 0; style < 8; style++) {
                boolean uprightFirst = style % 2 == 0;
                boolean fromMovedEnd = style / 2 % 2 == 1;
                int firstEnd = style / 4;
                clippers.add((input, out) ->
                        clip(input, new Style(cut, uprightFirst, fromMovedEnd, firstEnd, cutsPerEnd), out));
            }
        }
        return clippers;
    }

    private record Style(Cut cut, boolean uprightFirst, boolean fromMovedEnd, int firstEnd, int cutsPerEnd) {}

    private static void clip(Input input, Style style, Plotter out) {
        reportOutcodes(input, out);
        Window window = WindowedLine.of(input).window();
        List<Vertex> ends = new ArrayList<>(WindowedLine.of(input).ends());
        for (int turn = 0; turn < 2 * style.cutsPerEnd; turn++) {
            int end = (style.firstEnd + turn / style.cutsPerEnd) % 2;
            List<Window.Side> beyond = window.sidesBeyond(ends.get(end));
            if (!Collections.disjoint(beyond, window.sidesBeyond(ends.get(1 - end)))) {
                return;
            }
            if (!beyond.isEmpty()) {
                int from = style.fromMovedEnd ? end : 0;
                ends.set(
                        end,
                        style.cut.crossing(
                                ends.get(from),
                                ends.get(1 - from),
                                window,
                                beyond.get(style.uprightFirst ? 0 : beyond.size() - 1)));
            }
        }
        ends.forEach(end -> out.vertex(end.x(), end.y()));
    }

    private static void clamp(Input input, Plotter out) {
        reportOutcodes(input, out);
        WindowedLine clip = WindowedLine.of(input);
        Window window = clip.window();
        for (Vertex end : clip.isPlainlyOutside() ? List.<Vertex>of() : clip.ends()) {
            out.vertex(
                    Math.max(window.xmin(), Math.min(end.x(), window.xmax())),
                    Math.max(window.ymin(), Math.min(end.y(), window.ymax())));
        }
    }

    static ClipModel ofParameters() {
        Map<Mistake, List<Drawing>> flaws = new LinkedHashMap<>();
        for (Mistake mistake : List.of(TRUNCATED_RESULT, WHOLE_RATIO, EXCHANGED, MOVED_START)) {
            flaws.put(mistake, List.of((input, out) -> narrow(WindowedLine.of(input), mistake, out)));
        }
        return new ClipModel(flaws, Outlines::sameLine);
    }

    private static void narrow(WindowedLine clip, Mistake mistake, Plotter out) {
        double[] u = {0, 1};
        for (Window.Side side : Window.Side.values()) {
            double q = clip.window().depth(clip.at(0), side);
            double p = q - clip.window().depth(clip.at(1), side);
            double ratio = mistake.equals(WHOLE_RATIO) ? (long) (q / p) : q / p;
            int bound = p < 0 ? 0 : 1;
            if (p != 0) {
                u[bound] = (p < 0) != mistake.equals(EXCHANGED) ? Math.max(u[bound], ratio) : Math.min(u[bound], ratio);
            } else if (q < 0) {
                return;
            }
        }
        if (u[0] <= u[1]) {
            Arrays.stream(u).forEach(out::decision);
            List<Vertex> ends = List.of(clip.at(u[0]), clip.at(mistake.equals(MOVED_START) ? u[0] + u[1] : u[1]));
            if (mistake.equals(TRUNCATED_RESULT)) {
                truncate(ends, out);
            } else {
                ends.forEach(end -> out.vertex(end.x(), end.y()));
            }
        }
    }
}
