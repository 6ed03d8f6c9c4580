package org.rastergrade.run.java.interpret;

/** How a statement leaves, if not by its end. */
record Jump(Kind kind, String label, Object value) {
    enum Kind {
        BREAK,
        CONTINUE,
        RETURN,
        YIELD
    }

    boolean isFor(Object loopLabel) {
        return (kind == Kind.BREAK || kind == Kind.CONTINUE) && (label.isEmpty() || label.equals(loopLabel));
    }
}
