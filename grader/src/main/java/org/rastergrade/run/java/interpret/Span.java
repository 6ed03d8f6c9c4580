package org.rastergrade.run.java.interpret;

/** A stretch of a source file. */
public record Span(int file, int start, int end) {}
