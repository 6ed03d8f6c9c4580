package org.rastergrade.family.ellipse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.circle.CircleGaps;
import org.rastergrade.family.circle.CircleShape;
import org.rastergrade.family.conic.Conic;
import org.rastergrade.family.conic.ConicGaps;
import org.rastergrade.family.conic.ConicMistakes;
import org.rastergrade.family.conic.ConicShape;
import org.rastergrade.family.recurrence.AlteredPrograms;
import org.rastergrade.spi.EllipseRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Pixel;

/** The inputs of an {@link EllipseRasterizer}. */
final class EllipseShape implements ConicShape {
    /** Up to here a double holds four times F exactly. */
    static final int MAX_RADIUS = 5_000;

    static final Field CENTER = Field.point("center");
    static final Field RX = Field.whole("rx", 0, MAX_RADIUS).after(CENTER);
    static final Field RY = Field.whole("ry", 0, MAX_RADIUS).after(RX);

    static final Mistake ZERO_RADIUS = Mistake.edge(
            "zero-radius",
            "an ellipse with a radius of 0 is not drawn as a straight line, or as its centre alone",
            "Treat that case before your loops.");

    @Override
    public Class<?> type() {
        return EllipseRasterizer.class;
    }

    @Override
    public List<Field> fields() {
        return List.of(CENTER, RX, RY);
    }

    @Override
    public Map<String, Generator> generators() {
        return EllipseInputs.generators();
    }

    @Override
    public List<Input> probes() {
        return EllipseInputs.probes();
    }

    @Override
    public String kind(Input input) {
        Ellipse ellipse = Ellipse.of(input);
        if (ellipse.degenerate()) {
            return "flat";
        }
        if (2 * ellipse.rx2() * ellipse.ry() > Integer.MAX_VALUE) {
            return "huge";
        }
        if (ellipse.rx2() * ellipse.ry2() > Integer.MAX_VALUE) {
            return "large";
        }
        return ellipse.equals(ellipse.unmoved()) ? "centred" : "off-centre";
    }

    @Override
    public List<double[]> outline(Input input) {
        Ellipse ellipse = Ellipse.of(input);
        return List.of(CircleShape.ellipse(ellipse.cx(), ellipse.cy(), ellipse.rx(), ellipse.ry()));
    }

    @Override
    public Optional<Pixel> centre(Input input) {
        return Optional.of(input.point(CENTER));
    }

    @Override
    public Conic conic(Input input) {
        return Ellipse.of(input);
    }

    @Override
    public EllipseRasterizer rasterizer(BiConsumer<Conic, Plotter> drawing) {
        return (cx, cy, rx, ry, out) -> drawing.accept(new Ellipse(cx, cy, rx, ry), out);
    }

    @Override
    public List<WrongProgram> wrongPrograms(AlteredPrograms altered) {
        List<WrongProgram> programs = new ArrayList<>(ConicMistakes.withNarrowNumbers(altered));

        programs.add(altered.tampering()
                .omitting(
                        CircleGaps.AXIS_PIXEL_MISSING.or("the row of the centre is not plotted"),
                        (input, pixel) -> conic(input).fold(pixel).y() == 0));
        return programs;
    }

    @Override
    public List<Restriction> restrictions() {
        ConicGaps.ArcPart onAxis = (conic, point, drawn) -> point.x() == 0 || point.y() == 0;
        return ConicGaps.of(
                this,
                List.of(
                        new Restriction.OnInputs(ZERO_RADIUS, input -> input.whole(RX) == 0),
                        new Restriction.OnInputs(ZERO_RADIUS, input -> input.whole(RY) == 0),
                        new Restriction.MissingPart(CircleGaps.AXIS_PIXEL_MISSING, ConicGaps.onArc(this, onAxis))));
    }
}
