package org.rastergrade.family.clip;

import static org.rastergrade.algorithm.Generator.between;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Input;
import org.rastergrade.family.line.LineShape;
import org.rastergrade.trace.CharacterGrid;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Vertex;

/** A clipping window. Its border is inside. */
record Window(int xmin, int ymin, int xmax, int ymax) {
    /** The edges, in the order of the bits of the classic outcode. */
    enum Side {
        LEFT,
        RIGHT,
        BOTTOM,
        TOP;

        boolean isUpright() {
            return this == LEFT || this == RIGHT;
        }
    }

    static final List<Side> SIDES = List.of(Side.values());
    static final Field MIN = Field.point("window-min").after(LineShape.TO);
    static final Field MAX = Field.point("window-max").after(MIN);
    private static final int MAX_EXTENT = 1_000;

    /** {@code min} is the field of the lower left corner, which that of the upper right follows. */
    static Window of(Input input, Field min) {
        Pixel low = input.point(min);
        Pixel high = input.point(MAX.after(min));
        return new Window(low.x(), low.y(), high.x(), high.y());
    }

    /** No two of its bounds are equal, so that a program which mixes them up shows it. */
    static Window random(Random random, int size, boolean negative) {
        int left = negative ? -between(random, size / 2, 2 * size) : between(random, size, 2 * size);
        int bottom = left + (negative ? -1 : 1) * between(random, 1, 3);
        int width = between(random, size / 2 + 4, size + 4);
        return new Window(left, bottom, left + width, bottom + width / 2 + between(random, 0, 1));
    }

    /** A point of one of the nine regions, off every edge. Column and row are -1, 0 or 1. */
    Pixel pointIn(int column, int row, Random random, int reach) {
        return new Pixel(coordinate(column, xmin, xmax, random, reach), coordinate(row, ymin, ymax, random, reach));
    }

    private static int coordinate(int band, int min, int max, Random random, int reach) {
        if (band == 0) {
            return between(random, min + 1, max - 1);
        }
        return (band < 0 ? min : max) + band * between(random, 1, reach);
    }

    int bound(Side side) {
        return switch (side) {
            case LEFT -> xmin;
            case RIGHT -> xmax;
            case BOTTOM -> ymin;
            case TOP -> ymax;
        };
    }

    /** Negative outside that edge. */
    double depth(Vertex point, Side side) {
        double offset = (side.isUpright() ? point.x() : point.y()) - bound(side);
        return side == Side.LEFT || side == Side.BOTTOM ? offset : -offset;
    }

    List<Side> sidesBeyond(Vertex point) {
        return SIDES.stream().filter(side -> depth(point, side) < 0).toList();
    }

    boolean hasOnAnEdge(Vertex point) {
        return SIDES.stream().anyMatch(side -> depth(point, side) == 0);
    }

    List<Vertex> corners() {
        return List.of(new Vertex(xmin, ymin), new Vertex(xmax, ymin), new Vertex(xmax, ymax), new Vertex(xmin, ymax));
    }

    double[] outline() {
        return new double[] {xmin, ymin, xmax, ymin, xmax, ymax, xmin, ymax, xmin, ymin};
    }

    /** The window, with room for what is clipped. */
    Picture backdrop(List<Vertex> subject) {
        return Picture.drawnBy(out -> {
            out.color(CharacterGrid.WHITE);
            subject.forEach(point -> out.plot((int) point.x(), (int) point.y()));
            out.color(0);
            Vertex.plotChain(corners(), out);
        });
    }

    Optional<String> objection(List<Vertex> subject) {
        if (xmin >= xmax || ymin >= ymax) {
            return Optional.of("'window-min' must lie below and to the left of 'window-max'");
        }
        boolean near = Stream.concat(subject.stream(), corners().stream())
                .allMatch(point -> point.distance(new Vertex(0, 0)) <= MAX_EXTENT);
        return near
                ? Optional.empty()
                : Optional.of("coordinates must lie between -" + MAX_EXTENT + " and " + MAX_EXTENT);
    }

    @Override
    public String toString() {
        return "in the window " + new Pixel(xmin, ymin) + " to " + new Pixel(xmax, ymax);
    }
}
