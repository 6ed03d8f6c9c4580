package org.rastergrade.run.protocol;

import java.util.List;

/**
 * The outcome of compiling a submission for one target.
 *
 * @param className the class that was chosen, or the full name of a function
 * @param message why it does not compile as it was handed in; or else a note on a choice that was made, if any
 * @param files the paths of the sources that the class needs, which sites refer to by index
 * @param slips what had to be mended before it was ready
 * @param mended the files that those mends changed
 */
public record Build(
        Outcome outcome,
        String className,
        String message,
        List<String> files,
        List<CompileSlip> slips,
        List<SourceFile> mended) {
    public enum Outcome {
        READY,
        COMPILE_ERROR,
        NOT_FOUND
    }

    public static Build failed(Outcome outcome, String message, List<String> files) {
        return new Build(outcome, "", message, files, List.of(), List.of());
    }
}
