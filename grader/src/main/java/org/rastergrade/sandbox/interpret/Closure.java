package org.rastergrade.sandbox.interpret;

/** The value of a lambda or a method reference. */
@FunctionalInterface
interface Closure {
    Object apply(Object[] arguments);
}
