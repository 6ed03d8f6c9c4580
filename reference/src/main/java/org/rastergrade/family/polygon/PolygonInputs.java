package org.rastergrade.family.polygon;

import static org.rastergrade.algorithm.Generator.between;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.listing.ScanLineFill;
import org.rastergrade.trace.Pixel;

/** Generated polygons. Each has a pixel that is surely inside, so drawing nothing is never right. */
final class PolygonInputs {
    /** Fewer pixels across leave no room for a notch or a loop. */
    private static final int MIN_SIZE = 8;

    private PolygonInputs() {}

    static Map<String, Generator> generators() {
        Map<String, Generator> all = new LinkedHashMap<>();
        Generator convex = (random, index, size) -> round(random, 4 + index % 3, size, 100);
        Generator concave = (random, index, size) -> round(random, 5 + index % 5, size, 25);
        Generator scattered = (random, index, size) -> scattered(random, 4 + index % 5, size);
        all.put("rectangles", placed((random, index, size) -> skyline(random, 1, size), polygon -> true));
        all.put("triangles", placed((random, index, size) -> scattered(random, 3, size), polygon -> true));
        all.put("convex", placed(convex, polygon -> !polygon.concave() && !polygon.degenerate()));
        all.put("concave", placed(concave, polygon -> polygon.severalSpans() && !polygon.selfCrossing()));
        all.put(
                "horizontal-edges",
                placed((random, index, size) -> skyline(random, 2 + index % 3, size), polygon -> true));
        all.put("shared-rows", placed(PolygonInputs::zigzag, polygon -> true));
        all.put("self-crossing", placed(scattered, Polygon::selfCrossing));
        all.put("overlapping", placed(PolygonInputs::star, Polygon::selfCrossing));
        all.put("degenerate", placed(PolygonInputs::degenerate, Polygon::degenerate));
        Generator anywhere = placed(concave, polygon -> true);
        all.put("negative", (random, index, size) -> {
            Polygon polygon = Polygon.of(anywhere.next(random, index, size));
            int dx = index % 3 == 0 ? 0 : polygon.xs().getMin() + between(random, 2, 2 * size);
            int dy = index % 3 == 1 ? 0 : polygon.ys().getMin() + between(random, 2, 2 * size);
            return polygon.moved(-dx, -dy).input();
        });
        return all;
    }

    /** Draws until one is of the wanted kind, and gives it any direction, first vertex and positive place. */
    private static Generator placed(Generator source, Predicate<Polygon> wanted) {
        return (random, index, size) -> {
            Polygon polygon;
            do {
                polygon = Polygon.of(source.next(random, index, Math.max(MIN_SIZE, size)));
            } while (!wanted.test(polygon) || !substantial(polygon));
            List<Pixel> vertices = new ArrayList<>((random.nextBoolean() ? polygon : polygon.reversed()).vertices());
            Collections.rotate(vertices, random.nextInt(vertices.size()));
            return new Polygon(vertices)
                    .moved(
                            between(random, 1, 30) - polygon.xs().getMin(),
                            between(random, 1, 30) - polygon.ys().getMin())
                    .input();
        };
    }

    private static boolean substantial(Polygon polygon) {
        // One that is too large will be refused, and need not be filled first.
        PolygonShape shape = new PolygonShape();
        return shape.objection(polygon.input()).isPresent()
                || shape.run(new ScanLineFill(), polygon.input()).plotCount()
                        > polygon.doubtful().size() + 1;
    }

    private static Input scattered(Random random, int count, int size) {
        return Polygon.through(IntStream.range(0, 2 * count)
                        .map(i -> between(random, 0, size))
                        .toArray())
                .input();
    }

    /** Vertices in order around a centre, each at least that many percent of the radius from it. */
    private static Input round(Random random, int count, int size, int leastPercent) {
        List<Pixel> vertices = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * (i + between(random, 0, 70) / 100.0) / count;
            double radius = size * between(random, leastPercent, 100) / 200.0;
            vertices.add(new Pixel((int) Math.round(radius * StrictMath.cos(angle)), (int)
                    Math.round(radius * StrictMath.sin(angle))));
        }
        return new Polygon(vertices).input();
    }

    /** Every second vertex of a convex polygon, so that the outline goes twice around its middle. */
    private static Input star(Random random, int index, int size) {
        int count = 5 + 2 * (index % 2);
        Polygon ring = Polygon.of(round(random, count, size, 100));
        return new Polygon(IntStream.range(0, count)
                        .mapToObj(i -> ring.vertex(2 * i))
                        .toList())
                .input();
    }

    /** Columns of any height that stand on one row, or hang from it. */
    private static Input skyline(Random random, int columns, int size) {
        int up = random.nextBoolean() ? 1 : -1;
        List<Pixel> vertices = new ArrayList<>(List.of(new Pixel(0, 0)));
        int x = 0;
        for (int column = 0; column < columns; column++) {
            int y = up * between(random, 1, size);
            vertices.add(new Pixel(x, y));
            x += between(random, 1, size / columns);
            vertices.add(new Pixel(x, y));
        }
        vertices.add(new Pixel(x, 0));
        return new Polygon(vertices).input();
    }

    /** Teeth whose tips share one row, and whose roots share another with a vertex that the outline passes through. */
    private static Input zigzag(Random random, int index, int size) {
        int up = index % 2 == 0 ? 1 : -1;
        int teeth = between(random, 2, 3);
        int tip = up * between(random, 2, size / 2);
        List<Pixel> vertices = new ArrayList<>();
        int x = 0;
        for (int i = 0; i <= 2 * teeth; i++) {
            vertices.add(new Pixel(x, i % 2 == 0 ? 0 : tip));
            x += between(random, 1, Math.max(2, size / (2 * teeth)));
        }
        vertices.add(new Pixel(between(random, 0, x), -up * between(random, 1, size / 2)));
        return new Polygon(vertices).input();
    }

    private static Input degenerate(Random random, int index, int size) {
        List<Pixel> vertices = new ArrayList<>(
                Polygon.of(round(random, between(random, 3, 5), size / 2, 100)).vertices());
        // Doubling puts the middle of each edge on the grid.
        vertices.replaceAll(each -> new Pixel(2 * each.x(), 2 * each.y()));
        Pixel first = vertices.get(0);
        Pixel second = vertices.get(1);
        int reach = between(random, 2, size / 2);
        vertices.addAll(
                1,
                switch (index % 6) {
                    case 0 -> List.of(first);
                    case 1 -> List.of(new Pixel((first.x() + second.x()) / 2, (first.y() + second.y()) / 2));
                    case 2 -> List.of(new Pixel(first.x(), first.y() + reach), first);
                    case 3 -> List.of(new Pixel(first.x() + reach, first.y()), first);
                    case 4 -> List.of(second, first);
                    default ->
                        List.of(
                                new Pixel(first.x() + reach, first.y() + 1),
                                new Pixel(first.x() + 2, first.y() + reach),
                                first);
                });
        return new Polygon(vertices).input();
    }
}
