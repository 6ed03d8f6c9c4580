package org.rastergrade.family.conic;

import java.util.Set;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Pixel;

/** A midpoint program with known mistakes in it. */
record FlawedConic(Set<ConicFlaw> flaws, int regionTest) {
    void draw(Conic given, Plotter out) {
        Conic conic = has(ConicFlaw.UNMOVED) ? given.unmoved() : given;
        if (conic.degenerate() && (has(ConicFlaw.NO_RADIUS) || has(ConicFlaw.NO_HEIGHT))) {
            return;
        }
        Pixel at = conic.start();
        if (!has(ConicFlaw.START_LOST)) {
            plot(conic, at, out);
        }
        double value = 0;
        for (Region region : Region.values()) {
            value = stored(start(conic, region, at, value));
            while (goesOn(conic, region, at)) {
                if (!has(ConicFlaw.SILENT)) {
                    out.decision(value);
                }
                boolean inverted = has(region == Region.FIRST ? ConicFlaw.FIRST_INVERTED : ConicFlaw.SECOND_INVERTED);
                boolean diagonal = region.callsForDiagonal(value) != inverted;
                value = stored(value + change(conic, region, at, diagonal));
                at = region.next(conic, at, diagonal);
                plot(conic, at, out);
            }
        }
    }

    private boolean goesOn(Conic conic, Region region, Pixel at) {
        int rowsLeft = conic.rise() * (conic.lastRow() - at.y());
        if (region == Region.FIRST) {
            return rowsLeft > 0
                    && (has(ConicFlaw.NO_SWITCH)
                            || conic.regionTests().get(regionTest).test(at));
        }
        return !has(ConicFlaw.ONE_REGION) && rowsLeft >= (has(ConicFlaw.ONE_STEP_MORE) ? 0 : 1);
    }

    private double start(Conic conic, Region region, Pixel at, double previous) {
        if (region == Region.FIRST) {
            double value = region.value(conic, at) - (has(ConicFlaw.NO_QUARTER) ? region.quarter(conic, at) : 0);
            return has(ConicFlaw.FIRST_START) ? -value : value;
        }
        long product = (long) -conic.f(0, 0);
        double lost = has(ConicFlaw.INT_PRODUCT) ? (double) (product - (int) product) : 0;
        return has(ConicFlaw.CARRIED_OVER)
                ? previous
                : region.value(conic, at, has(ConicFlaw.NO_HALF) ? 0 : 0.5) + lost;
    }

    private double change(Conic conic, Region region, Pixel at, boolean diagonal) {
        int slip = has(ConicFlaw.UPDATES_LATE) ? 1 : has(ConicFlaw.UPDATES_EARLY) ? -1 : 0;
        Pixel from = region.after(conic, at, slip, diagonal ? slip : 0);
        double change = value(conic, region, region.next(conic, from, diagonal)) - value(conic, region, from);
        return has(ConicFlaw.SHORT_UPDATE) && region == Region.FIRST && !diagonal ? change / 2 : change;
    }

    private double value(Conic conic, Region region, Pixel from) {
        if (!has(ConicFlaw.EXCHANGED)) {
            return region.value(conic, from);
        }
        Pixel straight = region.next(conic, from, false);
        Pixel diagonal = region.next(conic, from, true);
        return conic.f((straight.y() + diagonal.y()) / 2.0, (straight.x() + diagonal.x()) / 2.0);
    }

    private double stored(double value) {
        if (has(ConicFlaw.INT_VALUES)) {
            return (int) (long) Math.floor(value);
        }
        return has(ConicFlaw.FLOAT_VALUES) ? (float) value : value;
    }

    private void plot(Conic conic, Pixel point, Plotter out) {
        if (point.y() == conic.lastRow() && (has(ConicFlaw.AXIS_LOST) || has(ConicFlaw.TOP_LOST))) {
            return;
        }
        for (Pixel image : conic.images(point)) {
            if (!has(ConicFlaw.ONE_SIDE) || image.x() >= conic.origin().x()) {
                out.plot(image.x(), image.y());
            }
        }
    }

    private boolean has(ConicFlaw flaw) {
        return flaws.contains(flaw);
    }
}
