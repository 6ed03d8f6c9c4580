package org.rastergrade.run.java.interpret;

/** A callee, as the interpreter sees it. */
interface Invocable extends Callee {
    /** {@code receiver} is {@link Instance#NULL} where the call names none. */
    Object invoke(Object receiver, Object[] arguments, Frame caller);
}
