package org.rastergrade.family.conic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.rastergrade.family.recurrence.Recurrence;
import org.rastergrade.family.recurrence.Scaling;
import org.rastergrade.trace.Pixel;

/** The loop of one region of a conic, from the point where a program enters it. */
final class RegionLoop implements Recurrence {
    private final Conic conic;
    private final Region region;
    private final Pixel from;
    private final List<Predicate<Pixel>> regionTests;

    RegionLoop(Conic conic, Region region, Pixel from) {
        this.conic = conic;
        this.region = region;
        this.from = from;
        regionTests = region == Region.FIRST ? conic.regionTests() : List.of();
    }

    @Override
    public double at(double steps, double diagonals) {
        return region.sign() * conic.f(x(steps + 1, diagonals + 0.5), y(steps + 1, diagonals + 0.5));
    }

    /** The same value with the coefficients of x and y exchanged, as when rx and ry change places. */
    double exchangedAt(double steps, double diagonals) {
        return region.sign() * conic.f(y(steps + 1, diagonals + 0.5), x(steps + 1, diagonals + 0.5));
    }

    double constantTerm() {
        return conic.f(0, 0);
    }

    private double x(double steps, double diagonals) {
        return from.x() + (region == Region.FIRST ? steps : diagonals);
    }

    private double y(double steps, double diagonals) {
        return from.y() + conic.rise() * (region == Region.FIRST ? diagonals : steps);
    }

    @Override
    public Pixel point(int steps, int diagonals) {
        return region.after(conic, from, steps, diagonals);
    }

    @Override
    public boolean isComplete(int steps, int diagonals) {
        return conic.rise() * (conic.lastRow() - y(steps, diagonals)) <= 0;
    }

    @Override
    public List<Scaling> scalings(double start) {
        double held = region.sign() * start;
        List<Scaling> scalings =
                new ArrayList<>(List.of(new Scaling(region.sign(), 0), new Scaling(4.0 * region.sign(), 0)));
        if (Math.floor(held) < held) {
            scalings.add(new Scaling(region.sign(), Math.floor(held) - held));
            scalings.add(new Scaling(region.sign(), Math.ceil(held) - held));
        }
        return scalings;
    }

    /** F is a multiple of a quarter, and rounding moves it by less than 1. */
    @Override
    public double brink() {
        return 0.75;
    }

    @Override
    public double[] startTerms() {
        double[] terms = updateTerms(0, 0);
        terms[region == Region.FIRST ? 1 : 0] /= 4;
        return terms;
    }

    /** For an ellipse these are ry², rx², ry²x and rx²y. */
    @Override
    public double[] updateTerms(int steps, int diagonals) {
        double x = x(steps, diagonals);
        double y = y(steps, diagonals);
        double origin = conic.f(0, 0);
        return new double[] {
            conic.f(1, 0) - origin,
            conic.f(0, 1) - origin,
            (conic.f(x + 0.5, 0) - conic.f(x - 0.5, 0)) / 2,
            (conic.f(0, y + 0.5) - conic.f(0, y - 0.5)) / 2
        };
    }

    @Override
    public int region() {
        return region == Region.FIRST ? 0 : 1;
    }

    @Override
    public Optional<Recurrence> next(int steps, int diagonals) {
        return region == Region.FIRST
                ? Optional.of(new RegionLoop(conic, Region.SECOND, point(steps, diagonals)))
                : Optional.empty();
    }

    @Override
    public boolean maySwitch(int steps, int diagonals) {
        return testsPassed(point(steps, diagonals)) < regionTests.size();
    }

    @Override
    public boolean mustSwitch(int steps, int diagonals) {
        return region == Region.FIRST && testsPassed(point(steps, diagonals)) == 0;
    }

    private int testsPassed(Pixel point) {
        int passed = 0;
        for (Predicate<Pixel> inFirstRegion : regionTests) {
            passed += inFirstRegion.test(point) ? 1 : 0;
        }
        return passed;
    }
}
