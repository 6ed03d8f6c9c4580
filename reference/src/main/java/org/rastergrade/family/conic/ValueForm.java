package org.rastergrade.family.conic;

import org.rastergrade.algorithm.Walk;

/** The ways to hold F. */
enum ValueForm {
    CLASSIC("classic", 1, "is F at the midpoint, fraction included"),
    ROUNDED("rounded", 1, "is F at the midpoint, with each region's start rounded to a whole number"),
    SCALED("scaled", 4, "is four times F at the midpoint");

    final String title;
    final int factor;
    final String description;

    ValueForm(String title, int factor, String description) {
        this.title = title;
        this.factor = factor;
        this.description = description;
    }

    double of(double exact) {
        return this == ROUNDED ? Math.floor(exact) : factor * exact;
    }

    /** A rounded value may have gone up or down: a cast, a division and Math.round do not agree. */
    boolean accepts(double exact, double reported) {
        return Math.abs(reported - of(exact)) <= Walk.EXACT || (this == ROUNDED && reported == Math.ceil(exact));
    }
}
