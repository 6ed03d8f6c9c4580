package org.rastergrade.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.InputWords;
import org.rastergrade.support.document.Spelling;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.workflow.grading.SandboxedReferences;
import org.rastergrade.workflow.handout.Kit;

/**
 * What a self-check runs. It never holds a hidden case.
 *
 * @param run all the exercises that the submission is for, which decide how its classes are told apart
 * @param single whether one case or input was asked for
 */
record Selection(Assignment assignment, List<Exercise> run, boolean single) {
    private static final String OWN_INPUT = "your input";

    /** In a kit, an id means the kit's exercise rather than the bundled one. */
    static Selection of(RasterGradeCommand root, List<String> names, Optional<Path> kit) {
        if (names.isEmpty() && kit.isEmpty()) {
            throw new BadInputException(
                    "say what to check with --exercise, as in --exercise bresenham-line, or run this inside a starter project. 'rastergrade list' shows the ids");
        }
        Optional<Assignment> kits = kit.map(folder -> root.library()
                .load(List.of(folder.resolve(Kit.ASSIGNMENT).toString()))
                .publicPart());
        if (kits.isPresent()
                && kits.get().exercises().stream().map(Exercise::id).toList().containsAll(names)) {
            List<Exercise> all = kits.get().exercises();
            List<Exercise> named =
                    all.stream().filter(each -> names.contains(each.id())).toList();
            return new Selection(names.isEmpty() ? kits.get() : Assignment.of(named), all, false);
        }
        Assignment assignment = root.library().load(names).publicPart();
        return new Selection(assignment, assignment.exercises(), false);
    }

    Selection narrowed(Optional<String> caseName, List<String> words, SandboxedReferences references) {
        if (caseName.isPresent() && !words.isEmpty()) {
            throw new BadInputException("give either --case or --input");
        }
        if (caseName.isEmpty() && words.isEmpty()) {
            return this;
        }
        return new Selection(
                Assignment.of(caseName.map(this::withCase).orElseGet(() -> withInput(words, references))), run, true);
    }

    private List<Exercise> withCase(String name) {
        List<Exercise> found = assignment.exercises().stream()
                .map(exercise -> exercise.withCases(exercise.cases().stream()
                        .filter(each -> each.name().equalsIgnoreCase(name))
                        .toList()))
                .filter(exercise -> !exercise.cases().isEmpty())
                .toList();
        if (found.isEmpty()) {
            List<String> known = assignment.exercises().stream()
                    .flatMap(each -> each.cases().stream())
                    .map(Case::name)
                    .toList();
            throw new BadInputException("there is no public case '" + name + "'"
                    + Spelling.nearest(name, known)
                            .map(near -> "; did you mean '" + near + "'?")
                            .orElse(""));
        }
        return found;
    }

    /** Every exercise that the words are an input for. */
    private List<Exercise> withInput(List<String> words, SandboxedReferences references) {
        List<String> numbers = words.size() == 1 && words.get(0).matches("[-\\d., ()]+")
                ? Pattern.compile("[, ()]+")
                        .splitAsStream(words.get(0))
                        .filter(word -> !word.isEmpty())
                        .toList()
                : words;
        List<Exercise> found = new ArrayList<>();
        List<String> objections = new ArrayList<>();
        for (Exercise exercise : assignment.exercises()) {
            try {
                Problem problem = references.problem(
                        exercise, InputWords.parse(exercise.shape(), "--input for " + exercise.id(), numbers));
                found.add(exercise.withCases(List.of(new Case(OWN_INPUT, OWN_INPUT, problem, false, 1))));
            } catch (BadInputException e) {
                objections.add(e.getMessage());
            }
        }
        if (found.isEmpty()) {
            throw new BadInputException(String.join("; ", objections));
        }
        return found;
    }
}
