package org.rastergrade.lms.platform;

/** Which of a student's attempts to grade, where a download holds several. */
public enum Attempt {
    LATEST,
    FIRST
}
