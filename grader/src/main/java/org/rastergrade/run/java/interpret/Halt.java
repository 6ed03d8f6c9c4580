package org.rastergrade.run.java.interpret;

import org.rastergrade.trace.Ending;

/** Ends an interpreted call. It is an error, so that the student's handlers do not see it. */
final class Halt extends Error {
    private static final long serialVersionUID = 1;

    final Ending.Kind kind;

    Halt(Ending.Kind kind) {
        super(null, null, false, false);
        this.kind = kind;
    }
}
