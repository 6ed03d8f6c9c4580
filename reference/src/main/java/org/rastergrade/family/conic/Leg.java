package org.rastergrade.family.conic;

import java.util.List;
import org.rastergrade.family.recurrence.Recurrence;
import org.rastergrade.family.recurrence.Scaling;
import org.rastergrade.trace.Pixel;

/**
 * The recurrence of one region, from the point where a program entered it.
 *
 * @param rounding what the program added to its first value by rounding it
 */
record Leg(Conic conic, Region region, Pixel from, double rounding) implements Recurrence {
    static List<Scaling<Leg>> scalings(Region region, ConicShape.Wording wording) {
        ConicShape.Formulas formulas = region == Region.FIRST ? wording.first() : wording.second();
        return List.of(
                new Scaling<>(region.sign(), Leg::rounding, formulas.start(), formulas.straight(), formulas.diagonal()),
                new Scaling<>(
                        4 * region.sign(),
                        leg -> 0,
                        "4" + formulas.start(),
                        "4(" + formulas.straight() + ")",
                        "4(" + formulas.diagonal() + ")"));
    }

    @Override
    public double at(int steps, int diagonals) {
        return region.sign() * region.value(conic, region.after(conic, from, steps, diagonals));
    }

    /** In a rounded variable 0 is no tie. */
    @Override
    public boolean tiesAreFree() {
        return rounding == 0;
    }

    @Override
    public double[] startTerms() {
        return region == Region.FIRST
                ? new double[] {xSquared(), ySquared() / 4, ySlope(from) / 2}
                : new double[] {xSquared() / 4, ySquared(), xSlope(from) / 2, ySlope(from) / 2};
    }

    @Override
    public double[] updateTerms(int steps, int diagonals) {
        Pixel at = region.after(conic, from, steps, diagonals);
        return new double[] {xSquared(), ySquared(), xSlope(at) / 2, ySlope(at) / 2};
    }

    /** Whether a first value is what is left when a half or a quarter is computed in integers. */
    boolean lostItsFraction(double first) {
        return ValueForm.anyAccepts(region.value(conic, from, 0), first)
                || ValueForm.anyAccepts(region.value(conic, from) - region.quarter(conic, from), first);
    }

    private double xSquared() {
        return 4 * Region.SECOND.quarter(conic, from);
    }

    private double ySquared() {
        return 4 * Region.FIRST.quarter(conic, from);
    }

    private double xSlope(Pixel at) {
        return conic.f(at.x() + 0.5, 0) - conic.f(at.x() - 0.5, 0);
    }

    private double ySlope(Pixel at) {
        return conic.f(0, at.y() + 0.5) - conic.f(0, at.y() - 0.5);
    }
}
