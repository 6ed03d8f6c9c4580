package org.rastergrade.algorithm;

/**
 * A wrong program that students really write.
 *
 * @param id the diagnosis that it deserves
 * @param description what it does wrong, as a clause such as "the last pixel is left out"
 * @param hint a sentence that points a student to the cure, without its code
 * @param program an instance of the algorithm's interface
 */
public record WrongProgram(String id, String description, String hint, Object program) {}
