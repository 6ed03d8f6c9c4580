package org.rastergrade.family.styled;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.family.line.LineShape;
import org.rastergrade.spi.StyledLineRasterizer;

/** The inputs of a {@link StyledLineRasterizer}. */
final class StyledLineShape implements Shape {
    private static final int MAX_PATTERN = 64;
    private static final Pattern BITS = Pattern.compile("[01]{1," + MAX_PATTERN + "}");

    private final Shape lines = new LineShape();

    @Override
    public Class<?> type() {
        return StyledLineRasterizer.class;
    }

    @Override
    public List<Field> fields() {
        return List.of(Stroke.FROM, Stroke.TO, Stroke.WIDTH, Stroke.PATTERN, Stroke.COLOR);
    }

    @Override
    public Map<String, Generator> generators() {
        return StrokeInputs.generators();
    }

    @Override
    public List<Input> probes() {
        return StrokeInputs.probes();
    }

    @Override
    public String describe(Input input) {
        return Stroke.of(input).toString();
    }

    @Override
    public String kind(Input input) {
        Stroke stroke = Stroke.of(input);
        return stroke.clear()
                ? (stroke.width() > 1 ? "wide" : "thin") + (stroke.solid() ? ", solid" : ", dotted")
                : "at the edge";
    }

    @Override
    public List<double[]> outline(Input input) {
        return lines.outline(input);
    }

    @Override
    public Optional<String> objection(Input input) {
        return BITS.matcher(Stroke.of(input).pattern()).matches()
                ? lines.objection(input)
                : Optional.of("'pattern' must be 1 to " + MAX_PATTERN + " digits, each 1 or 0, such as \"1100\"");
    }

    @Override
    public List<Restriction> restrictions() {
        return StrokeGaps.restrictions();
    }

    @Override
    public OptionalInt direction(Input input) {
        return lines.direction(input);
    }

    /** Steps outside the window and in the gaps of the pattern are work too. */
    static int size(Input input) {
        Stroke stroke = Stroke.of(input);
        return (stroke.line().major() + 1) * stroke.width();
    }
}
