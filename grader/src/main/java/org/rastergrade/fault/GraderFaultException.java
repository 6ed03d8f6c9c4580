package org.rastergrade.fault;

import org.jspecify.annotations.Nullable;

/** Something went wrong that is neither the student's doing nor the instructor's. It must never cost marks. */
public final class GraderFaultException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public GraderFaultException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
