package org.rastergrade.run.protocol;

/** Something that a call has done, and that tells one method of drawing from another. */
public enum Operation {
    FRACTION_MADE_WHOLE,
    /** A float or a double that is not whole is added to itself. */
    FRACTION_ADDED_UP,
    /** By something other than a constant, as is every slope. */
    REAL_DIVISION,
    WHOLE_DIVISION,
    ROOT,
    SINE_OR_COSINE
}
