package org.rastergrade.lms;

/** Which of a student's attempts to grade, where a download holds several. */
public enum Attempt {
    LATEST,
    FIRST
}
