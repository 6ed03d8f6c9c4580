package org.rastergrade.family.curve;

import static org.rastergrade.algorithm.Generator.between;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.circle.CircleGaps;
import org.rastergrade.family.conic.Conic;
import org.rastergrade.family.conic.ConicGaps;
import org.rastergrade.family.conic.ConicShape;
import org.rastergrade.family.recurrence.AlteredPrograms;
import org.rastergrade.spi.ParabolaRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The inputs of a {@link ParabolaRasterizer}. */
final class ParabolaShape implements ConicShape {
    private static final int MAX_SIZE = 5_000;
    private static final int OUTLINE_SEGMENTS = 200;

    static final Field VERTEX = Field.point("vertex");
    static final Field P = Field.whole("p", 1, MAX_SIZE).after(VERTEX);
    static final Field HEIGHT = Field.whole("height", 0, MAX_SIZE).after(P);

    static final Mistake ZERO_HEIGHT = Mistake.edge(
            "zero-length",
            "a parabola of height 0 is not drawn as its vertex alone",
            "Follow your code with height = 0.");
    static final Mistake TOP_ROW_MISSING = Mistake.slip(
            "endpoint-missing",
            "the arms stop one row short",
            "The point that the last step reaches must be plotted too.");
    static final Mistake PAST_HEIGHT = Mistake.slip(
            "past-end",
            "the arms run on past the given height",
            "An arm may reach its height in either region, so both loops must watch for it.");

    /** Pairs of p and height, smallest first. */
    private static final int[][] PROBES = {
        {2, 0}, {1, 1}, {3, 1}, {1, 4}, {2, 4}, {8, 2}, {3, 6}, {4, 8}, {5, 9}, {2, 13}, {12, 4}, {6, 12}, {7, 15},
        {8, 16}, {9, 19}, {10, 20}, {11, 22}, {4, 27}, {13, 26}, {15, 30}
    };

    @Override
    public Class<?> type() {
        return ParabolaRasterizer.class;
    }

    @Override
    public List<Field> fields() {
        return List.of(VERTEX, P, HEIGHT);
    }

    @Override
    public Map<String, Generator> generators() {
        Map<String, Generator> all = new LinkedHashMap<>();
        all.put("two-regions", (random, index, size) -> {
            int p = between(random, 2, size / 2);
            return placed(random, index, p, between(random, p + 2, size));
        });
        all.put(
                "negative",
                (random, index, size) -> Input.of(
                        -between(random, 1, 99),
                        -between(random, 1, 99),
                        between(random, 2, size / 2),
                        between(random, size / 2, size)));
        all.put("narrow", (random, index, size) -> placed(random, index, 1 + index % 2, between(random, 2, size)));
        all.put("shallow", (random, index, size) -> {
            int p = between(random, 4, size);
            return placed(random, index, p, between(random, 1, p / 2));
        });
        all.put("tiny", (random, index, size) -> placed(random, index / 2, between(random, 1, 4), index % 2));
        all.put(
                "large",
                (random, index, size) ->
                        placed(random, index, between(random, size / 4, size / 2), between(random, size / 2, size)));
        return all;
    }

    /** One in three has its vertex at (0,0). */
    private static Input placed(Random random, int index, int p, int height) {
        return index % 3 == 0
                ? Input.of(0, 0, p, height)
                : Input.of(between(random, -20, 99), between(random, -20, 99), p, height);
    }

    @Override
    public List<Input> probes() {
        List<Input> probes = new ArrayList<>();
        for (int[] size : PROBES) {
            probes.add(Input.of(0, 0, size[0], size[1]));
            if (size[0] == 3) {
                probes.add(Input.of(20, 13, size[0], size[1]));
                probes.add(Input.of(-7, -4, size[0], size[1]));
            }
        }
        return probes;
    }

    @Override
    public String kind(Input input) {
        Parabola parabola = Parabola.of(input);
        return parabola.degenerate() ? "point" : parabola.equals(parabola.unmoved()) ? "centred" : "off-centre";
    }

    @Override
    public List<double[]> outline(Input input) {
        Parabola parabola = Parabola.of(input);
        double reach = Math.sqrt(2.0 * parabola.p() * parabola.height());
        double[] stroke = new double[2 * OUTLINE_SEGMENTS + 2];
        for (int corner = 0; corner <= OUTLINE_SEGMENTS; corner++) {
            double x = reach * (2.0 * corner / OUTLINE_SEGMENTS - 1);
            stroke[2 * corner] = parabola.vx() + x;
            stroke[2 * corner + 1] = parabola.vy() + x * x / (2 * parabola.p());
        }
        return List.of(stroke);
    }

    @Override
    public Conic conic(Input input) {
        return Parabola.of(input);
    }

    @Override
    public ParabolaRasterizer rasterizer(BiConsumer<Conic, Plotter> drawing) {
        return (vx, vy, p, height, out) -> drawing.accept(new Parabola(vx, vy, p, height), out);
    }

    @Override
    public List<WrongProgram> wrongPrograms(AlteredPrograms altered) {
        return List.of(
                altered.tampering()
                        .omitting(ZERO_HEIGHT, (input, pixel) -> conic(input).degenerate()),
                altered.tampering()
                        .omitting(
                                TOP_ROW_MISSING,
                                (input, pixel) -> conic(input).fold(pixel).y() == input.whole(HEIGHT)));
    }

    @Override
    public List<Restriction> restrictions() {
        ConicGaps.ArcPart vertex = (conic, point, drawn) -> point.equals(conic.start());
        ConicGaps.ArcPart topRow = (conic, point, drawn) -> point.y() == conic.lastRow();
        return ConicGaps.of(
                this,
                List.of(
                        // Declared as a part too, so that it is preferred to a step past the end that shows nowhere
                        // else.
                        new Restriction.WrongPart(
                                ZERO_HEIGHT, (seen, pixel) -> seen.input().whole(HEIGHT) == 0),
                        new Restriction.OnInputs(ZERO_HEIGHT, input -> input.whole(HEIGHT) == 0),
                        new Restriction.MissingPart(CircleGaps.AXIS_PIXEL_MISSING, ConicGaps.onArc(this, vertex)),
                        new Restriction.MissingPart(TOP_ROW_MISSING, ConicGaps.onArc(this, topRow)),
                        new Restriction.ExtraPart(PAST_HEIGHT, ConicGaps.onArc(this, ParabolaShape::continuesArm))));
    }

    /** Whether the parabola passes within a pixel of a point at its height or above. */
    private static boolean continuesArm(Conic conic, Pixel point, Picture drawn) {
        return point.y() >= conic.lastRow()
                && conic.f(Math.max(0, point.x() - 1), point.y() + 1) <= 0
                && conic.f(point.x() + 1, point.y() - 1) >= 0;
    }
}
