package org.rastergrade.algorithm;

/** A mistake, named by a stable id and explained with the student's own numbers. */
public record Diagnosis(String id, String message) {}
