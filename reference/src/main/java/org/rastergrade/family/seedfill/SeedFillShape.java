package org.rastergrade.family.seedfill;

import static org.rastergrade.algorithm.Generator.between;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.spi.BoundaryFiller;
import org.rastergrade.spi.FloodFiller;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.CharacterGrid;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Recorder;

/** The inputs of a {@link FloodFiller} or a {@link BoundaryFiller}. */
record SeedFillShape(boolean hasBorder) implements Shape {
    static final Field SEED = Field.point("seed");
    static final Field COLOR = Field.whole("color", 0, CharacterGrid.WHITE)
            .orElse(CharacterGrid.colorOf('r'))
            .after(SEED);
    static final Field BORDER = Field.whole("border", 0, CharacterGrid.WHITE)
            .orElse(CharacterGrid.colorOf('#'))
            .after(COLOR);
    private static final int MAX_SIDE = 100;
    private static final int PROBE_SIZE = 5;

    Field rows() {
        return Field.of("grid", Field.Type.TEXTS).after(hasBorder ? BORDER : COLOR);
    }

    /** A grid of its own, whose changes go to the plotter. */
    CharacterGrid grid(Input input, Plotter out) {
        return new CharacterGrid(input.texts(rows()), out);
    }

    CharacterGrid before(Input input) {
        return grid(input, new Recorder(0));
    }

    @Override
    public Class<?> type() {
        return hasBorder ? BoundaryFiller.class : FloodFiller.class;
    }

    @Override
    public List<Field> fields() {
        return hasBorder ? List.of(SEED, COLOR, BORDER, rows()) : List.of(SEED, COLOR, rows());
    }

    @Override
    public Map<String, Generator> generators() {
        Map<String, Generator> all = new LinkedHashMap<>();
        all.put(
                "rooms",
                (random, index, size) -> new Sketch(random, size)
                        .walled()
                        .divided()
                        .scatter('#', 0.05)
                        .input('.', 'r', '#'));
        all.put(
                "mazes",
                (random, index, size) -> new Sketch(random, size)
                        .walled()
                        .divided()
                        .scatter('#', 0.3)
                        .input('.', 'r', '#'));
        all.put(
                "diagonals",
                (random, index, size) -> new Sketch(random, size)
                        .walled()
                        .diagonal(index % 2 == 0)
                        .input('.', 'r', '#'));
        all.put(
                "open",
                (random, index, size) ->
                        new Sketch(random, size).scatter('#', 0.2).input('.', 'r', '#'));
        all.put(
                "patches",
                (random, index, size) -> new Sketch(random, size)
                        .walled()
                        .divided()
                        .scatter('g', 0.15)
                        .scatter('b', 0.1)
                        .input('.', 'y', '#'));
        all.put(
                "other-colours",
                (random, index, size) -> new Sketch(random, size)
                        .walled()
                        .divided()
                        .scatter('#', 0.2)
                        .recolour()
                        .input('#', 'c', 'b'));
        all.put(
                "same-colour",
                (random, index, size) -> new Sketch(random, size)
                        .walled()
                        .divided()
                        .scatter('#', 0.1)
                        .input('.', '.', '#'));
        all.put(
                "seed-on-wall",
                (random, index, size) -> new Sketch(random, size)
                        .walled()
                        .divided()
                        .scatter('#', 0.3)
                        .input('#', 'r', '#'));
        return all;
    }

    /** A grid in the making. It is wider than high, so that a program which mixes up the two shows it. */
    private final class Sketch {
        private final Random random;
        private final int width;
        private final int height;
        private final char[][] cells;

        Sketch(Random random, int size) {
            this.random = random;
            height = between(random, size / 2 + 2, size);
            width = height + between(random, 1, 3);
            cells = new char[height][width];
            Arrays.stream(cells).forEach(row -> Arrays.fill(row, '.'));
        }

        private Sketch paint(char colour, BiPredicate<Integer, Integer> where) {
            for (int cell = 0; cell < width * height; cell++) {
                if (cells[cell / width][cell % width] == '.' && where.test(cell % width, cell / width)) {
                    cells[cell / width][cell % width] = colour;
                }
            }
            return this;
        }

        Sketch walled() {
            return paint('#', (x, y) -> x == 0 || y == 0 || x == width - 1 || y == height - 1);
        }

        /** Leaves a strip that no fill reaches. */
        Sketch divided() {
            int column = random.nextBoolean() ? 2 : width - 3;
            return paint('#', (x, y) -> x == column);
        }

        Sketch scatter(char colour, double share) {
            return paint(colour, (x, y) -> random.nextDouble() < share);
        }

        Sketch diagonal(boolean rising) {
            return paint('#', (x, y) -> x == (rising ? y + 1 : height - y));
        }

        /** Blue walls on black. */
        Sketch recolour() {
            Arrays.setAll(
                    cells,
                    y -> new String(cells[y])
                            .replace('#', 'b')
                            .replace('.', '#')
                            .toCharArray());
            return this;
        }

        Input input(char atSeed, char colour, char border) {
            int x = between(random, 1, width - 2);
            int y = between(random, 1, height - 2);
            cells[y][x] = atSeed;
            String[] rows = IntStream.range(0, height)
                    .mapToObj(row -> new String(cells[height - 1 - row]))
                    .toArray(String[]::new);
            return hasBorder
                    ? Input.of(x, y, CharacterGrid.colorOf(colour), CharacterGrid.colorOf(border), rows)
                    : Input.of(x, y, CharacterGrid.colorOf(colour), rows);
        }
    }

    @Override
    public List<Input> probes() {
        return Generator.fromEach(generators(), 6, PROBE_SIZE);
    }

    @Override
    public String describe(Input input) {
        CharacterGrid grid = before(input);
        return "a " + grid.width() + "×" + grid.height() + " grid with the seed " + input.point(SEED)
                + " and the colour #%06X".formatted(input.whole(COLOR));
    }

    @Override
    public String kind(Input input) {
        Pixel seed = input.point(SEED);
        return before(input).get(seed.x(), seed.y()) == input.whole(COLOR) ? "same colour" : "new colour";
    }

    /** A diamond around the seed. */
    @Override
    public List<double[]> outline(Input input) {
        double x = input.point(SEED).x();
        double y = input.point(SEED).y();
        return List.of(new double[] {x - 0.4, y, x, y + 0.4, x + 0.4, y, x, y - 0.4, x - 0.4, y});
    }

    @Override
    public Picture backdrop(Input input) {
        return Picture.drawnBy(out -> {
            CharacterGrid grid = grid(input, out);
            for (int cell = 0; cell < grid.width() * grid.height(); cell++) {
                grid.set(cell % grid.width(), cell / grid.width(), grid.get(cell % grid.width(), cell / grid.width()));
            }
        });
    }

    @Override
    public String outputCall() {
        return "grid.set";
    }

    @Override
    public Optional<String> objection(Input input) {
        List<String> rows = input.texts(rows());
        int width = rows.isEmpty() ? 0 : rows.get(0).length();
        if (width == 0 || Math.max(width, rows.size()) > MAX_SIDE) {
            return Optional.of("a grid needs from 1 to " + MAX_SIDE
                    + " rows and columns. Put each row in quotes, since # begins a comment");
        }
        for (String row : rows) {
            if (row.length() != width || !row.matches("[" + CharacterGrid.CHARACTERS + "]*")) {
                return Optional.of("the row '" + row + "' must have " + width + " characters, each one of "
                        + CharacterGrid.CHARACTERS);
            }
        }
        Pixel seed = input.point(SEED);
        return before(input).contains(seed.x(), seed.y())
                ? Optional.empty()
                : Optional.of("the seed " + seed + " lies outside the grid");
    }
}
