package org.rastergrade.trace;

/** What it counts for when a program has a graphics library draw a line. */
public enum LibraryLines {
    /** Nothing, since that would do the student's work. */
    IGNORED,
    /** A level one is a row of pixels, as fills draw them. */
    SPANS,
    /** Its pixels, which join the points of a curve. */
    STROKES,
    /** Its ends, which are a clipper's result. */
    VERTICES
}
