package org.rastergrade.support.fault;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Something went wrong that is neither the student's doing nor the instructor's. It must never cost marks. */
public class GraderFaultException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Any fault, in a line that a report of it could quote. */
    public static String describe(Throwable fault) {
        return fault instanceof GraderFaultException
                ? String.valueOf(fault.getMessage())
                : fault + " at " + Arrays.stream(fault.getStackTrace()).limit(1).toList();
    }

    public GraderFaultException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
