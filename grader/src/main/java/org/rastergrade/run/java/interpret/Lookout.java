package org.rastergrade.run.java.interpret;

/** Is called whenever an expression that it watches is about to be evaluated. */
public interface Lookout {
    /** {@code value} gives what the expression comes to at this moment, with the substitutes that it then has */
    void reached(Peek value);
}
