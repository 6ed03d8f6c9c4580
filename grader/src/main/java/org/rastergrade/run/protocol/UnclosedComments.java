package org.rastergrade.run.protocol;

/** A pattern for comments would search to the end of the file from each opening that is never closed. */
public final class UnclosedComments {
    private UnclosedComments() {}

    /** A text of the same length to search instead, in which those openings are spoilt. */
    public static String hiddenIn(String text) {
        int lastClosing = text.lastIndexOf("*/");
        int tail = lastClosing < 0 ? 0 : lastClosing + 2;
        return text.substring(0, tail) + text.substring(tail).replace("/*", "/+");
    }
}
