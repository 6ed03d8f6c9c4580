package org.rastergrade.run.process;

import org.jspecify.annotations.Nullable;
import org.rastergrade.support.fault.GraderFaultException;

/**
 * A compiler, a harness or a worker was ended from outside, or never answered. Whatever it had done says nothing about the
 * student, so the exercise is graded again, and after a second loss has no score.
 */
public final class LostProcessException extends GraderFaultException {
    private static final long serialVersionUID = 1;

    public LostProcessException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
