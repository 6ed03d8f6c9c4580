package org.rastergrade.family.seedfill;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Drawing;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.listing.BoundaryFill;
import org.rastergrade.listing.FloodFill;
import org.rastergrade.listing.Neighbours;
import org.rastergrade.proof.FlawModel;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.CharacterGrid;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** The flood fill or the boundary fill. Only the grid that a program leaves behind is judged. */
public record SeedFillAlgorithm(boolean hasBorder, boolean eightConnected) implements Algorithm {
    private static final Mistake UNCHECKED = Mistake.slip(
            "no-bounds-check",
            "the fill runs off the grid",
            "Test that a pixel is inside the grid before you read it.");
    private static final Mistake SAME_COLOUR = Mistake.edge(
            "same-colour",
            "a seed that already has the new colour is not handled",
            "Then no pixel changes, so nothing tells the fill that it has been there.");
    private static final Mistake LEAKS = Mistake.slip(
            "connectivity",
            "the fill spreads along diagonals too",
            "The statement says which pixels count as neighbours.");
    private static final Mistake NO_DIAGONALS = LEAKS.or("the fill does not spread along diagonals");
    private static final Mistake BY_BACKGROUND = Mistake.slip(
            "wrong-stop",
            "the fill stops at every other colour, and not only at the border",
            "A boundary fill paints over whatever is not the border.");
    private static final Mistake BY_BLACK = Mistake.slip(
            "wrong-stop",
            "the fill stops only at black",
            "Compare with the colour that the statement names, whichever that is.");
    private static final Mistake BY_WHITE = BY_BLACK.or("the fill paints only over white");
    private static final Mistake REVISITS = Mistake.slip(
            "never-ends",
            "pixels that are filled are visited again",
            "A pixel that has the new colour must not pass the fill on.");
    private static final Mistake LOW_EDGES = Mistake.slip(
            "edge-skipped",
            "row 0 and column 0 are never filled",
            "The grid runs from 0 to one less than its width and height.");
    private static final Mistake HIGH_EDGES = LOW_EDGES.or("the last row and the last column are never filled");
    private static final List<Mistake> DIRECTIONS = Stream.of("to the right", "to the left", "upward", "downward")
            .map(way -> Mistake.slip(
                    "direction-missing",
                    "the fill never spreads " + way,
                    "Check the offsets of each of your neighbours."))
            .toList();

    public static List<Algorithm> algorithms() {
        return List.of(new SeedFillAlgorithm(false, false), new SeedFillAlgorithm(true, false));
    }

    @Override
    public String id() {
        return hasBorder ? "boundary-fill" : "flood-fill";
    }

    @Override
    public Shape shape() {
        return inputs();
    }

    private SeedFillShape inputs() {
        return new SeedFillShape(hasBorder);
    }

    @Override
    public Object solution() {
        if (hasBorder) {
            return eightConnected ? new BoundaryFill.EightConnected() : new BoundaryFill();
        }
        return eightConnected ? new FloodFill.EightConnected() : new FloodFill();
    }

    @Override
    public Map<String, Algorithm> stricter() {
        return Map.of("eight-connected", new SeedFillAlgorithm(hasBorder, true));
    }

    @Override
    public String requirement() {
        return "Here a pixel has eight neighbours: the fill spreads along diagonals too. This takes the place of any rule about four.";
    }

    @Override
    public Map<String, Object> variants() {
        return Map.of("remembering where it has been", (Drawing) (input, out) -> spread(input, List.of(), true, out));
    }

    @Override
    public List<Model> models() {
        List<Mistake> mistakes = new ArrayList<>(
                List.of(eightConnected ? NO_DIAGONALS : LEAKS, BY_WHITE, BY_BLACK, LOW_EDGES, HIGH_EDGES));
        // With eight neighbours, the others make up for one that is missing.
        mistakes.addAll(eightConnected ? List.of() : DIRECTIONS);
        mistakes.addAll(hasBorder ? List.of(BY_BACKGROUND, REVISITS) : List.of());
        mistakes.add(UNCHECKED);
        return List.of(FlawModel.of(mistakes, made -> (Drawing) (input, out) -> spread(input, made, false, out)));
    }

    @Override
    public List<Restriction> restrictions() {
        return List.of(new Restriction.OnInputs(
                SAME_COLOUR, input -> shape().kind(input).equals("same colour")));
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        List<WrongProgram> programs = new ArrayList<>(Algorithm.super.wrongPrograms());
        programs.add(SAME_COLOUR.in((Drawing) (input, out) -> {
            spread(input, List.of(), false, out);
            while (shape().kind(input).equals("same colour")) {
                out.plot(0, 0);
            }
        }));
        return programs;
    }

    /** A pixel that ends with the colour that it began with has not changed, whatever was written to it on the way. */
    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        if (drawn.picture().matches(problem.reference().picture(), 0)) {
            return drawn.picture();
        }
        CharacterGrid before = inputs().before(problem.input());
        Function<Trace, Picture> withUnchanged = changes -> Picture.drawnBy(out -> {
            for (Pixel pixel : drawn.picture().pixels()) {
                if (before.contains(pixel.x(), pixel.y())
                        && before.get(pixel.x(), pixel.y()) == drawn.picture().color(pixel)) {
                    out.color(drawn.picture().color(pixel));
                    out.plot(pixel.x(), pixel.y());
                }
            }
            changes.replayPlots(out);
        });
        Picture remembering =
                withUnchanged.apply(problem.run(variants().values().iterator().next()));
        return remembering.matches(drawn.picture(), 0) ? remembering : withUnchanged.apply(problem.reference());
    }

    /** A recursive fill goes as deep as its region is large, and asks for each pixel from every side. */
    @Override
    public int size(Problem problem) {
        CharacterGrid grid = inputs().before(problem.input());
        return grid.width() * grid.height();
    }

    /** The fill with any mixture of mistakes. With {@code remembers}, it crosses pixels that have the new colour already. */
    private void spread(Input input, List<Mistake> mistakes, boolean remembers, Plotter out) {
        CharacterGrid grid = inputs().grid(input, out);
        Pixel seed = input.point(SeedFillShape.SEED);
        int color = input.whole(SeedFillShape.COLOR);
        int old = mistakes.contains(BY_WHITE) ? CharacterGrid.WHITE : grid.get(seed.x(), seed.y());
        int border = hasBorder && !mistakes.contains(BY_BLACK) ? input.whole(SeedFillShape.BORDER) : 0;
        boolean stopsAtBorder = hasBorder || mistakes.contains(BY_BLACK);
        boolean keepsToOld = !stopsAtBorder || mistakes.contains(BY_BACKGROUND) || mistakes.contains(BY_WHITE);
        int[][] steps = eightConnected != (mistakes.contains(LEAKS) || mistakes.contains(NO_DIAGONALS))
                ? Neighbours.eight()
                : Neighbours.four();
        Set<Pixel> seen = new HashSet<>();
        Deque<Pixel> waiting = new ArrayDeque<>(List.of(seed));
        while (!waiting.isEmpty()) {
            Pixel at = waiting.pop();
            if (!(seen.add(at) || mistakes.contains(REVISITS)) || !isReached(at, grid, mistakes)) {
                continue;
            }
            int found = grid.get(at.x(), at.y());
            if ((stopsAtBorder && found == border)
                    || (keepsToOld && found != old)
                    || (found == color && !remembers && !mistakes.contains(REVISITS))) {
                continue;
            }
            if (found != color || !remembers) {
                grid.set(at.x(), at.y(), color);
            }
            for (int way = 0; way < steps.length; way++) {
                if (way >= DIRECTIONS.size() || !mistakes.contains(DIRECTIONS.get(way))) {
                    waiting.push(new Pixel(at.x() + steps[way][0], at.y() + steps[way][1]));
                }
            }
        }
    }

    private static boolean isReached(Pixel at, CharacterGrid grid, List<Mistake> mistakes) {
        boolean isLow = at.x() == 0 || at.y() == 0;
        boolean isHigh = at.x() == grid.width() - 1 || at.y() == grid.height() - 1;
        boolean skipped = (isLow && mistakes.contains(LOW_EDGES)) || (isHigh && mistakes.contains(HIGH_EDGES));
        return !skipped && (grid.contains(at.x(), at.y()) || mistakes.contains(UNCHECKED));
    }
}
