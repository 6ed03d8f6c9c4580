package org.rastergrade.input.submission;

/** A submission that is too large or too damaged to read. It is the student's fault, and costs only that student. */
public final class RefusedSubmissionException extends Exception {
    private static final long serialVersionUID = 1;

    RefusedSubmissionException(String message) {
        super(message);
    }
}
