package org.rastergrade.sandbox.interpret;

/** A stretch of a source file. */
public record Span(int file, int start, int end) {}
