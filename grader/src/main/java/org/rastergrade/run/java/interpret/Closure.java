package org.rastergrade.run.java.interpret;

/** The value of a lambda or a method reference. */
@FunctionalInterface
interface Closure {
    Object apply(Object[] arguments);
}
