package org.rastergrade.algorithm;

import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** One mistake that can be built into a program, alone or with others. */
public interface Flaw {
    /**
     * What a student is told.
     *
     * @param id the diagnosis that the flaw deserves
     * @param description what it does wrong, as a clause
     * @param hint a sentence that points to the cure
     */
    record Advice(String id, String description, String hint) {}

    Advice advice();

    /** Each flaw as a program that has no other. */
    static <F extends Flaw> List<Mistake> mistakes(List<F> flaws, Function<Set<F>, Object> program) {
        return flaws.stream()
                .map(flaw -> new Mistake(
                        flaw.advice().id(),
                        flaw.advice().description(),
                        flaw.advice().hint(),
                        program.apply(Set.of(flaw))))
                .toList();
    }
}
