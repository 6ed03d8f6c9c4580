package org.rastergrade.run.protocol;

import java.util.List;

/** A small thing that kept a program from compiling, and that was put right. It has no places where a line is missing. */
public record CompileSlip(Kind kind, List<Site> places) {
    /** What was wrong. */
    public enum Kind {
        SEMICOLON,
        COLON,
        BRACKET,
        IMPORT,
        IMPLEMENTS,
        SIGNATURE,
        PASTED_CHARACTER
    }
}
