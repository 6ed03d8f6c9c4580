package org.rastergrade.family.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.listing.ScanLineFill;
import org.rastergrade.spi.Plotter;
import org.rastergrade.spi.PolygonRasterizer;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** The scan-line fill. A pixel whose centre is on an edge may go either way where real arithmetic does. */
record ScanLineAlgorithm(boolean rightEnd) implements Algorithm {
    @Override
    public String id() {
        return "polygon-fill";
    }

    @Override
    public Shape shape() {
        return new PolygonShape();
    }

    @Override
    public Object solution() {
        return rightEnd ? new ScanLineFill.WithRightEnd() : new ScanLineFill();
    }

    @Override
    public Map<String, Algorithm> stricter() {
        return Map.of("right-end", new ScanLineAlgorithm(true));
    }

    @Override
    public String requirement() {
        return "Here a span includes its right end: plot every whole x with left <= x <= right. This takes the place of any other rule for the right end.";
    }

    @Override
    public Map<String, Object> variants() {
        PolygonRasterizer inFloat = this::fillInFloat;
        return Map.of("adding up each crossing in float", inFloat);
    }

    private void fillInFloat(int[] xs, int[] ys, Plotter out) {
        Map<Integer, List<Float>> rows = new TreeMap<>();
        for (PolygonEdge edge : Polygon.of(xs, ys).edges()) {
            float x = edge.lower().x();
            for (int y = edge.lower().y(); y < edge.upper().y(); y++) {
                rows.computeIfAbsent(y, row -> new ArrayList<>()).add(x);
                x += (float) edge.dx() / edge.dy();
            }
        }
        rows.forEach((y, crossings) -> {
            Collections.sort(crossings);
            for (int pair = 0; pair < crossings.size(); pair += 2) {
                float right = crossings.get(pair + 1);
                IntStream.range((int) Math.ceil(crossings.get(pair)), (int)
                                (rightEnd ? Math.floor(right) + 1 : Math.ceil(right)))
                        .forEach(x -> out.plot(x, y));
            }
        });
    }

    @Override
    public List<Model> models() {
        return List.of(FlawedFill.model(rightEnd));
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        PolygonRasterizer clipped = (xs, ys, out) -> ((PolygonRasterizer) solution())
                .fillPolygon(
                        Arrays.stream(xs).map(x -> Math.max(0, x)).toArray(),
                        Arrays.stream(ys).map(y -> Math.max(0, y)).toArray(),
                        out);
        List<WrongProgram> programs = new ArrayList<>(FlawedFill.model(rightEnd).wrongPrograms());
        programs.add(PolygonGaps.NEGATIVE_COORDINATES.in(clipped));
        return programs;
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Picture exact = problem.reference().picture();
        if (drawn.picture().matches(exact, tolerance())) {
            return exact;
        }
        Set<Pixel> doubtful = Polygon.of(problem.input()).doubtful();
        return Picture.of(Stream.concat(
                        exact.pixels().stream().filter(pixel -> !doubtful.contains(pixel)),
                        doubtful.stream().filter(drawn.picture()::contains))
                .toList());
    }

    /** Testing every pixel of the box against every edge is slow, but it is right. */
    @Override
    public int size(Problem problem) {
        return Polygon.of(problem.input()).boxArea();
    }
}
