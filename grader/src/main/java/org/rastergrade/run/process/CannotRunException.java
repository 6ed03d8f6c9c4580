package org.rastergrade.run.process;

/** This machine lacks something that a submission needs. The message says how to get it, and the student has no score. */
public final class CannotRunException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CannotRunException(String message) {
        super(message);
    }
}
