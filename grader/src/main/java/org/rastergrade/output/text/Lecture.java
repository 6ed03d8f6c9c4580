package org.rastergrade.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Words;
import org.rastergrade.algorithm.WorkedExample;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.trace.Trace;

/** The reference at work on one input, as a textbook sets it out: the constants, and then the table. */
public record Lecture(String title, List<String> preamble, Observation observation, StepTable table) {
    public static Lecture of(Exercise exercise, Problem problem, Trace trace, Optional<Convention> convention) {
        Observation observation =
                new Marker(exercise.algorithm(), convention.orElse(null), true, false).mark(problem, trace);
        WorkedExample example = exercise.algorithm().workedExample(problem.input(), trace);
        if (observation.walk().step(0).isPresent()) {
            example.with("p0", trace.decision(0));
        }
        List<String> preamble = new ArrayList<>();
        convention.ifPresent(
                each -> preamble.add("Convention " + each.name() + ": the decision value " + each.description() + "."));
        StringJoiner constants = new StringJoiner(", ");
        example.constants().forEach((name, value) -> constants.add(name + " = " + Words.number(value)));
        if (constants.length() > 0) {
            preamble.add(constants.toString());
        }
        return new Lecture(
                exercise.heading().title() + ": " + problem.describe(),
                preamble,
                observation,
                example.points().isEmpty()
                        ? StepTable.of(observation, false)
                        : StepTable.rounding(example.points(), trace.picture()));
    }

    public void print(Terminal terminal) {
        terminal.line(terminal.styled(Terminal.Style.STRONG, title));
        preamble.forEach(terminal::line);
        terminal.line();
        TextFigure figure = new TextFigure(terminal, observation, false);
        figure.table(table, Integer.MAX_VALUE);
        terminal.line();
        figure.grid(Integer.MAX_VALUE);
    }
}
