package org.rastergrade.family.conic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Restriction;
import org.rastergrade.family.circle.CircleGaps;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The parts of a conic that programs overlook, by whichever method they draw it. */
public final class ConicGaps {
    public static final Mistake ONE_REGION = Mistake.gap(
            "one-region",
            "the steep part of the curve is not drawn",
            "It needs a second loop, in which y leads, from where the first one ends.");
    public static final Mistake PAST_END = Mistake.edge(
            "past-end", "the arc goes on from its last row", "Take no further step from a point on the last row.");
    public static final Mistake SWITCH_PIXEL_MISSING = Mistake.slip(
            "switch-pixel-missing",
            "a pixel is left out where the two regions meet",
            "Check whether each of your loops plots before its step or after it.");

    /** A part of the arc, which may depend on what was drawn. */
    public interface ArcPart {
        boolean includes(Conic conic, Pixel point, Picture drawn);
    }

    private ConicGaps() {}

    /** The restrictions that hold for every conic, behind a shape's own. */
    public static List<Restriction> of(ConicShape shape, List<Restriction> own) {
        List<Restriction> all = new ArrayList<>(own);
        all.add(new Restriction.MirrorImages(CircleGaps.MISSING_OCTANTS, (input, pixel) -> {
            Conic conic = shape.conic(input);
            return conic.images(conic.fold(pixel));
        }));
        all.add(new Restriction.OnInputs(
                CircleGaps.CENTER_IGNORED, input -> !shape.conic(input).origin().equals(new Pixel(0, 0))));
        all.add(new Restriction.MissingPart(ONE_REGION, onArc(shape, ConicGaps::isBeyondFirstRegion)));
        all.add(new Restriction.MissingPart(SWITCH_PIXEL_MISSING, onArc(shape, ConicGaps::isGapAtSwitch)));
        all.add(new Restriction.ExtraPart(PAST_END, onArc(shape, ConicGaps::followsLastRow)));
        return all;
    }

    /** The same part in every mirror image. */
    public static BiPredicate<Observation, Pixel> onArc(ConicShape shape, ArcPart part) {
        return (seen, pixel) -> {
            Conic conic = shape.conic(seen.input());
            return part.includes(conic, conic.fold(pixel), seen.drawn());
        };
    }

    private static boolean isBeyondFirstRegion(Conic conic, Pixel point, Picture drawn) {
        boolean ended = conic.degenerate() || mayBeSteep(conic, point) || point.y() == conic.lastRow();
        return ended && !goesOnFrom(conic, point, drawn);
    }

    private static boolean isGapAtSwitch(Conic conic, Pixel point, Picture drawn) {
        Pixel before = new Pixel(point.x() - 1, point.y() - conic.rise());
        boolean justSwitched = conic.regionTests().stream().anyMatch(test -> test.test(before));
        return justSwitched
                && mayBeSteep(conic, point)
                && (goesOnFrom(conic, point, drawn) || point.y() == conic.lastRow());
    }

    private static boolean mayBeSteep(Conic conic, Pixel point) {
        for (Predicate<Pixel> inFirstRegion : conic.regionTests()) {
            if (!inFirstRegion.test(point)) {
                return true;
            }
        }
        return false;
    }

    private static boolean goesOnFrom(Conic conic, Pixel point, Picture drawn) {
        return point.y() != conic.lastRow()
                && (conic.shows(drawn, Region.SECOND.next(conic, point, false))
                        || conic.shows(drawn, Region.SECOND.next(conic, point, true)));
    }

    private static boolean followsLastRow(Conic conic, Pixel point, Picture drawn) {
        return point.y() == Math.abs(conic.lastRow() + conic.rise())
                && (conic.shows(drawn, new Pixel(point.x(), conic.lastRow()))
                        || conic.shows(drawn, new Pixel(point.x() - 1, conic.lastRow())));
    }
}
