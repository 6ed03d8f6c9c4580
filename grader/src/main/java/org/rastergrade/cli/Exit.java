package org.rastergrade.cli;

/** The exit codes, which scripts rely on. */
final class Exit {
    static final int OK = 0;
    static final int NOT_PASSED = 1;
    static final int BAD_INPUT = 2;
    static final int GRADER_FAULT = 3;

    private Exit() {}
}
