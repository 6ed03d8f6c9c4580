package org.rastergrade.results;

import org.jspecify.annotations.Nullable;

/** Takes points out of one maximum to the same share of another, such as an LMS's. */
public record PointScale(double from, double to) {
    public static final PointScale SAME = new PointScale(1, 1);

    public double of(double points) {
        return Scores.round(from == to ? points : points / from * to);
    }

    /** Less than full marks stays less. */
    public double score(double score, double max) {
        return from == to || max == 0 ? of(score) : Scores.scale(score, max, of(max));
    }

    /** A step from one running total to the next. It is rounded so that the steps of a bill still add up. */
    public double change(double before, double points) {
        return Scores.round(of(before + points) - of(before));
    }

    public String outOf(@Nullable Double score, double max) {
        return Scores.outOf(score == null ? null : score(score, max), of(max));
    }
}
