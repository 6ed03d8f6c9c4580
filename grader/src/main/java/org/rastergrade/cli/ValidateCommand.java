package org.rastergrade.cli;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Words;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.ExerciseLibrary;
import org.rastergrade.input.exercise.TableProblems;
import org.rastergrade.output.text.Terminal;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.workflow.grading.Validator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Prove exercises before students see them: correct programs pass, and known mistakes lose marks.",
        footer = Subcommand.EXAMPLE + "validate lab1.yaml")
@SuppressWarnings("NullAway.Init")
final class ValidateCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "E",
            completionCandidates = ExerciseIds.class,
            description = "Bundled ids, exercise or assignment files, or folders of them.")
    List<String> names;

    @Override
    public Integer call() {
        boolean sound = true;
        for (String name : names.stream()
                .map(ExerciseLibrary::expand)
                .flatMap(List::stream)
                .toList()) {
            try {
                for (Exercise exercise : root.library().load(List.of(name)).exercises()) {
                    sound &= report(exercise, new Validator(root.sandbox).validate(exercise));
                }
            } catch (BadInputException e) {
                terminal().line(terminal().styled(Terminal.Style.BAD, "NOT SOUND") + "  " + e.getMessage());
                sound = false;
            }
        }
        return sound ? Exit.OK : Exit.NOT_PASSED;
    }

    private static List<String> remarks(Exercise exercise, Validator.Findings findings) {
        List<String> remarks = new ArrayList<>(exercise.marking().doubts());
        if (exercise.heading().statement().isBlank()) {
            remarks.add("It has no 'statement', so the handout does not tell students what to draw.");
        }
        if (findings.wrongPrograms() == 0) {
            remarks.add(
                    "No wrong program was tried, so nothing shows that the cases catch one. List some under 'wrong' in 'reference'.");
        }
        exercise.ownReference()
                .filter(own -> !own.algorithm().isEmpty())
                .ifPresent(own -> remarks.add("With 'reference', 'algorithm: " + own.algorithm()
                        + "' only chooses the inputs. Its other correct forms and its known mistakes were not tried:"
                        + " a submission must match your reference exactly. Remove 'reference' to accept them."));
        exercise.uncheckedRules(exercise.heading().languages()).ifPresent(remarks::add);
        return remarks;
    }

    private boolean report(Exercise exercise, Validator.Findings findings) {
        if (findings.faults().isEmpty() && exercise.isTable()) {
            terminal()
                    .line(terminal().styled(Terminal.Style.GOOD, "sound") + "      " + exercise.id() + ": "
                            + Words.count(TableProblems.slots(exercise).size(), "table") + " for each student, from "
                            + Words.count(exercise.cases().size(), "problem"));
            return true;
        }
        if (findings.faults().isEmpty()) {
            terminal()
                    .line(terminal().styled(Terminal.Style.GOOD, "sound") + "      " + exercise.id() + ": "
                            + Words.count(exercise.cases().size(), "case") + " ("
                            + exercise.publicCases().size() + " public); passed by "
                            + Words.count(findings.correctPrograms(), "correct program")
                            + (findings.wrongPrograms() == 0
                                    ? ""
                                    : ", failed by " + Words.count(findings.wrongPrograms(), "wrong one")));
            remarks(exercise, findings).forEach(remark -> terminal().paragraph("           ", remark));
            return true;
        }
        terminal().line(terminal().styled(Terminal.Style.BAD, "NOT SOUND") + "  " + exercise.id());
        findings.faults().forEach(fault -> terminal().indented("  ", fault));
        return false;
    }
}
