package org.rastergrade.family.recurrence;

/** A way to hold a decision variable on one input: its standard value times a factor, plus an offset. */
public record Scaling(double factor, double offset) {
    static final Scaling STANDARD = new Scaling(1, 0);

    public double held(double standard) {
        return factor * standard + offset;
    }

    double standard(double held) {
        return (held - offset) / factor;
    }
}
