package org.rastergrade.family.conic;

import java.util.List;
import org.rastergrade.table.MidpointStepping;
import org.rastergrade.trace.Pixel;

/** A conic's two regions as they are walked by hand. */
record ConicArc(Conic conic, boolean mayRoundStarts) implements MidpointStepping.Arc {
    private static Region region(int number) {
        return number == 0 ? Region.FIRST : Region.SECOND;
    }

    private Pixel fromOrigin(Pixel pixel) {
        return new Pixel(
                pixel.x() - conic.origin().x(), pixel.y() - conic.origin().y());
    }

    @Override
    public Pixel start() {
        return new Pixel(
                conic.origin().x() + conic.start().x(),
                conic.origin().y() + conic.start().y());
    }

    @Override
    public Pixel next(Pixel from, int region, boolean diagonal) {
        return region(region).next(conic, from, diagonal);
    }

    @Override
    public double value(Pixel from, int region) {
        return region(region).value(conic, fromOrigin(from));
    }

    @Override
    public List<Boolean> diagonal(double value, int region) {
        boolean diagonal = region(region).callsForDiagonal(value);
        return region(region).leavesOpen(value) ? List.of(diagonal, !diagonal) : List.of(diagonal);
    }

    @Override
    public boolean isOver(Pixel at) {
        return conic.rise() * (fromOrigin(at).y() - conic.lastRow()) >= 0;
    }

    @Override
    public List<Integer> regions(Pixel at, int regionSoFar) {
        return regionSoFar == 1
                ? List.of(1)
                : conic.regionTests().stream()
                        .map(test -> test.test(fromOrigin(at)) ? 0 : 1)
                        .distinct()
                        .toList();
    }
}
