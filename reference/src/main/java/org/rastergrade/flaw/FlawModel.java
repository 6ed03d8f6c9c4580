package org.rastergrade.flaw;

import java.util.List;
import java.util.function.Function;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.trace.Trace;

/**
 * A program that can be given any mixture of flaws.
 *
 * @param flaws the likelier first, which settles a choice between two that explain the same drawings
 * @param program makes the rasterizer; with no flaws it is correct
 */
public record FlawModel(List<Flaw> flaws, Function<List<Flaw>, Object> program) {
    public List<Mistake> mistakes() {
        return flaws.stream().map(flaw -> flaw.in(program.apply(List.of(flaw)))).toList();
    }

    public Trace run(List<Flaw> mixture, Problem problem) {
        return problem.run(program.apply(mixture));
    }
}
