package org.rastergrade.flaw;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.trace.Trace;

/**
 * A program that can be given any mixture of flaws.
 *
 * @param flaws the likelier first, which settles a choice between two that explain the same drawings
 * @param program makes the rasterizer; with no flaws it is correct
 */
public record FlawModel(List<Flaw> flaws, Function<List<Flaw>, Object> program) {
    public List<WrongProgram> wrongPrograms() {
        return flaws.stream().map(flaw -> flaw.in(program.apply(List.of(flaw)))).toList();
    }

    public Trace run(List<Flaw> mixture, Problem problem) {
        return problem.run(program.apply(mixture));
    }

    public static <F extends FlawConstant> FlawModel of(List<F> constants, Function<Set<F>, Object> program) {
        Map<Flaw, F> byFlaw = constants.stream().collect(Collectors.toMap(FlawConstant::flaw, Function.identity()));
        return new FlawModel(
                constants.stream().map(FlawConstant::flaw).toList(),
                mixture -> program.apply(mixture.stream().map(byFlaw::get).collect(toSet())));
    }
}
