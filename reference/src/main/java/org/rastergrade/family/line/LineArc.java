package org.rastergrade.family.line;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.table.MidpointStepping;
import org.rastergrade.trace.Pixel;

/**
 * A line as it is walked by hand.
 *
 * @param along the step on the leading axis
 * @param ties whether a tie may go diagonally, straight or both
 */
record LineArc(Pixel start, Pixel along, Pixel across, int major, int minor, List<Boolean> ties)
        implements MidpointStepping.Arc {
    static LineArc of(Segment line, List<Boolean> ties) {
        Pixel inX = new Pixel(line.sx(), 0);
        Pixel inY = new Pixel(0, line.sy());
        return new LineArc(
                new Pixel(line.x0(), line.y0()),
                line.steep() ? inY : inX,
                line.steep() ? inX : inY,
                line.major(),
                line.minor(),
                ties);
    }

    /** From either end, and then the ways of those who know only the first octant, each with its mistakes. */
    static Map<LineArc, List<Mistake>> ways(Segment line, List<Boolean> ties) {
        Map<LineArc, List<Mistake>> ways = new LinkedHashMap<>();
        LineArc right = of(line, ties);
        ways.put(right, List.of());
        ways.put(of(line.reversed(), ties), List.of());
        if (line.steep() && line.minor() > 0) {
            ways.put(
                    new LineArc(
                            right.start,
                            new Pixel(line.sx(), 0),
                            new Pixel(0, line.sy()),
                            Math.abs(line.x1() - line.x0()),
                            Math.abs(line.y1() - line.y0()),
                            ties),
                    List.of(LineGaps.STEEP_SLOPE));
        }
        Segment rising = new Segment(
                line.x0(),
                line.y0(),
                line.x0() + Math.abs(line.x1() - line.x0()),
                line.y0() + Math.abs(line.y1() - line.y0()));
        ways.putIfAbsent(of(rising, ties), List.of(LineGaps.NEGATIVE_DIRECTION));
        return ways;
    }

    int stepsTo(Pixel pixel, Pixel direction) {
        return (pixel.x() - start.x()) * direction.x() + (pixel.y() - start.y()) * direction.y();
    }

    @Override
    public Pixel next(Pixel from, int region, boolean diagonal) {
        return new Pixel(
                from.x() + along.x() + (diagonal ? across.x() : 0), from.y() + along.y() + (diagonal ? across.y() : 0));
    }

    @Override
    public double value(Pixel from, int region) {
        return 2.0 * minor * (stepsTo(from, along) + 1.0) - major * (2.0 * stepsTo(from, across) + 1);
    }

    @Override
    public List<Boolean> diagonal(double value, int region) {
        return value == 0 ? ties : List.of(value > 0);
    }

    @Override
    public boolean isOver(Pixel at) {
        return stepsTo(at, along) >= major;
    }

    @Override
    public boolean hasFixedLength() {
        return true;
    }
}
