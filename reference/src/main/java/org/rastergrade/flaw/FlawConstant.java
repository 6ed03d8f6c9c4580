package org.rastergrade.flaw;

/** A constant of an enum that lists the flaws of one model program. */
public interface FlawConstant {
    Flaw flaw();
}
