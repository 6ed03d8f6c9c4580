package org.rastergrade.input.submission;

/** A submission that is over a limit of the grader. The rest of the class is graded without it. */
public final class RefusedSubmissionException extends Exception {
    private static final long serialVersionUID = 1;

    RefusedSubmissionException(String message) {
        super(message);
    }
}
