package org.rastergrade.sandbox.protocol;

import java.util.List;

/**
 * The outcome of compiling a submission for one target.
 *
 * @param message why it is not ready; or, when it is, a note on a choice that was made, if any
 * @param files the paths of the sources that the class needs, which sites refer to by index
 */
public record Build(Outcome outcome, String className, String message, List<String> files) {
    public enum Outcome {
        READY,
        COMPILE_ERROR,
        NOT_FOUND
    }

    public static Build failed(Outcome outcome, String message, List<String> files) {
        return new Build(outcome, "", message, files);
    }
}
