package org.rastergrade.family.triangle;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Drawing;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.listing.TriangleFill;
import org.rastergrade.proof.PictureModel;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** The triangle fill. A centre exactly on an edge may be in or out, unless the top-left rule is required. */
public record TriangleAlgorithm(boolean topLeft) implements Algorithm {
    private static final Mistake HALF_PIXEL = Mistake.slip(
            "pixel-center", "pixels are tested at (x + 0.5, y + 0.5)", "Pixel centres lie on whole coordinates here.");
    private static final Mistake CLOCKWISE = Mistake.gap(
            "orientation",
            "clockwise triangles are not handled",
            "The signs of the edge functions turn round with the order of the vertices.");
    private static final Mistake ANTICLOCKWISE = CLOCKWISE.or("anticlockwise triangles are not handled");
    private static final Mistake NO_AREA = Mistake.edge(
            "degenerate-outline",
            "triangles without area are not handled",
            "Their area is 0, so do not divide by it. They need draw nothing.");
    private static final Mistake LEVEL_EDGE = Mistake.slip(
            "horizontal-edge",
            "triangles with a level edge are not handled",
            "Such an edge has no height to divide by, and one half of the triangle is empty.");
    private static final Mistake NEGATIVE = Mistake.slip(
            "negative-coordinates",
            "triangles with negative coordinates are not handled",
            "Check where your bounds start, and that a cast to int rounds toward zero.");
    private static final Mistake EDGE_RULE = Mistake.slip(
            "edge-rule",
            "the wrong centres on the edges are filled",
            "Only those on a top or a left edge are. Check your bounding box too.");
    private static final Mistake SPAN_ENDS = Mistake.slip(
            "span-ends",
            "spans end up to a pixel away from the edges",
            "Fill the centres between the two crossings: round the left one up, and the right one down.");
    private static final Mistake UPPER_HALF = Mistake.gap(
            "half-missing",
            "the part above the middle vertex is left out",
            "A triangle falls into two parts at the row of its middle vertex.");
    private static final Mistake LOWER_HALF = UPPER_HALF.or("the part below the middle vertex is left out");

    @Override
    public String id() {
        return "triangle-fill";
    }

    @Override
    public Shape shape() {
        return new TriangleShape();
    }

    @Override
    public Object solution() {
        return new TriangleFill();
    }

    @Override
    public Map<String, Algorithm> stricter() {
        return Map.of("top-left", new TriangleAlgorithm(true));
    }

    @Override
    public String requirement() {
        return "Here the top-left rule holds: a centre exactly on an edge is filled only if every edge that it lies on is a left edge,"
                + " or a level edge at the greatest y. A triangle without area draws nothing.";
    }

    @Override
    public Map<String, Object> variants() {
        return topLeft ? Map.of() : Map.of("with every edge", filling(0, 0), "with no edge", filling(0, 1));
    }

    /** Fills the pixels whose point, so far from the centre, has at least this value of every edge function. */
    private static Drawing filling(double offset, double least) {
        return (input, out) -> box(input).stream()
                .filter(pixel -> depth(input, pixel.x() + offset, pixel.y() + offset) >= least)
                .forEach(pixel -> out.plot(pixel.x(), pixel.y()));
    }

    private static List<Pixel> box(Input input) {
        IntSummaryStatistics xs =
                TriangleShape.corners(input).stream().mapToInt(Pixel::x).summaryStatistics();
        IntSummaryStatistics ys =
                TriangleShape.corners(input).stream().mapToInt(Pixel::y).summaryStatistics();
        List<Pixel> box = new ArrayList<>();
        for (int y = ys.getMin(); y <= ys.getMax(); y++) {
            for (int x = xs.getMin(); x <= xs.getMax(); x++) {
                box.add(new Pixel(x, y));
            }
        }
        return box;
    }

    /** The least edge function at a point: positive inside, and 0 on an edge. */
    private static double depth(Input input, double x, double y) {
        List<Pixel> corners = TriangleShape.corners(input);
        int turn = TriangleShape.area(input) < 0 ? -1 : 1;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < 3; i++) {
            Pixel a = corners.get(i);
            Pixel b = corners.get((i + 1) % 3);
            least = Math.min(least, turn * ((b.x() - a.x()) * (y - a.y()) - (b.y() - a.y()) * (x - a.x())));
        }
        return least;
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Picture exact = problem.reference().picture();
        return topLeft || exact.matches(drawn.picture(), 0) ? exact : following(problem.input(), 0, drawn.picture());
    }

    /** The pixels that are inside, and those of the drawing that are on an edge. */
    private static Picture following(Input input, double offset, Picture drawn) {
        List<Pixel> pixels = box(input);
        pixels.removeIf(pixel -> {
            double depth = depth(input, pixel.x() + offset, pixel.y() + offset);
            return depth < 0 || (depth == 0 && !drawn.contains(pixel));
        });
        return Picture.of(pixels);
    }

    @Override
    public List<Model> models() {
        return List.of(new PictureModel(List.of(HALF_PIXEL), (input, mistakes, drawn) -> following(input, 0.5, drawn)));
    }

    @Override
    public List<Restriction> restrictions() {
        List<Restriction> all = new ArrayList<>(List.of(
                new Restriction.OnInputs(NO_AREA, input -> TriangleShape.area(input) == 0),
                new Restriction.OnInputs(LEVEL_EDGE, input -> TriangleShape.sharesA(input, Pixel::y)),
                new Restriction.OnInputs(
                        NEGATIVE,
                        input -> TriangleShape.corners(input).stream().anyMatch(at -> Math.min(at.x(), at.y()) < 0)),
                new Restriction.OnInputs(CLOCKWISE, input -> TriangleShape.area(input) <= 0),
                new Restriction.OnInputs(ANTICLOCKWISE, input -> TriangleShape.area(input) >= 0),
                new Restriction.WrongPart(SPAN_ENDS, (seen, pixel) -> isBesideACrossing(seen.input(), pixel)),
                new Restriction.MissingPart(UPPER_HALF, (seen, pixel) -> pixel.y() >= middleRow(seen.input())),
                new Restriction.MissingPart(LOWER_HALF, (seen, pixel) -> pixel.y() <= middleRow(seen.input()))));
        if (topLeft) {
            all.add(
                    0,
                    new Restriction.WrongPart(
                            EDGE_RULE, (seen, pixel) -> depth(seen.input(), pixel.x(), pixel.y()) == 0));
        }
        return all;
    }

    private static int middleRow(Input input) {
        return TriangleShape.corners(input).stream().mapToInt(Pixel::y).sorted().toArray()[1];
    }

    private static boolean isBesideACrossing(Input input, Pixel pixel) {
        List<Pixel> corners = TriangleShape.corners(input);
        for (int i = 0; i < 3; i++) {
            Pixel a = corners.get(i);
            Pixel b = corners.get((i + 1) % 3);
            double along = ((double) pixel.y() - a.y()) / (b.y() - a.y());
            if (along >= 0 && along <= 1 && Math.abs(a.x() + along * (b.x() - a.x()) - pixel.x()) <= 1 + 1e-9) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        List<WrongProgram> programs = new ArrayList<>(Algorithm.super.wrongPrograms());
        programs.add(CLOCKWISE.in(omitting((input, pixel) -> TriangleShape.area(input) < 0)));
        programs.add(LEVEL_EDGE.in(omitting((input, pixel) -> TriangleShape.sharesA(input, Pixel::y))));
        programs.add(UPPER_HALF.in(omitting((input, pixel) -> pixel.y() > middleRow(input))));
        programs.add(NEGATIVE.in(omitting((input, pixel) -> pixel.x() < 0 || pixel.y() < 0)));
        if (topLeft) {
            programs.add(EDGE_RULE.in(filling(0, 0)));
        }
        return programs;
    }

    private Drawing omitting(BiPredicate<Input, Pixel> omitted) {
        return (input, out) -> shape().run(solution(), input).pixels().stream()
                .filter(pixel -> !omitted.test(input, pixel))
                .forEach(pixel -> out.plot(pixel.x(), pixel.y()));
    }

    /** Testing every pixel of the box is slow, but it is right. */
    @Override
    public int size(Problem problem) {
        return box(problem.input()).size();
    }
}
