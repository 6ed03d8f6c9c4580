package org.rastergrade.family.conic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/**
 * The points of an arc in order.
 *
 * @param firstSteps how many of its steps belong to region 1
 */
record Track(Conic conic, List<Pixel> points, int firstSteps) {
    /** Decides whether the step from a point is diagonal. */
    interface Choice {
        boolean diagonal(Region region, Pixel from);
    }

    static Track follow(Conic conic, Predicate<Pixel> regionTest, Choice choice) {
        List<Pixel> points = new ArrayList<>(List.of(conic.start()));
        int firstSteps = 0;
        Region region = Region.FIRST;
        for (Pixel at = conic.start(); at.y() != conic.lastRow(); points.add(at)) {
            if (region == Region.FIRST && !conic.degenerate() && regionTest.test(at)) {
                firstSteps++;
            } else {
                region = Region.SECOND;
            }
            at = region.next(conic, at, !conic.degenerate() && choice.diagonal(region, at));
        }
        return new Track(conic, points, firstSteps);
    }

    /** A correct track that follows the drawing where the values leave a step open. */
    static Track nearest(Conic conic, Predicate<Pixel> regionTest, Picture drawn) {
        Choice asDrawn = asDrawn(conic, drawn);
        return follow(conic, regionTest, (region, from) -> {
            double value = region.value(conic, from);
            return region.leavesOpen(value) ? asDrawn.diagonal(region, from) : region.callsForDiagonal(value);
        });
    }

    /** The drawing's own steps, right or wrong, and the right ones where it has none. */
    static Choice asDrawn(Conic conic, Picture drawn) {
        return (region, from) -> !conic.shows(drawn, region.next(conic, from, false))
                && (region.callsForDiagonal(region.value(conic, from))
                        || conic.shows(drawn, region.next(conic, from, true)));
    }

    int steps() {
        return points.size() - 1;
    }

    Region region(int step) {
        return step < firstSteps ? Region.FIRST : Region.SECOND;
    }

    double value(int step) {
        return region(step).value(conic, points.get(step));
    }

    void plot(boolean withTip, Plotter out) {
        points.forEach(point -> conic.plot(point, out));
        if (withTip) {
            conic.tip(points.get(steps())).forEach(point -> conic.plot(point, out));
        }
    }
}
