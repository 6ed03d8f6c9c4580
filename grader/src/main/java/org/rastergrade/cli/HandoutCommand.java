package org.rastergrade.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.assess.adjustment.Overrides;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.lms.gradescope.SubmissionMetadata;
import org.rastergrade.results.Scores;
import org.rastergrade.run.Language;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.workflow.handout.GradescopeZip;
import org.rastergrade.workflow.handout.Kit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write the students' starter project, or an autograder for Gradescope.",
        footer = Subcommand.EXAMPLE + "handout --exercise bresenham-line --out lab1")
@SuppressWarnings("NullAway.Init")
final class HandoutCommand extends Subcommand {
    @Mixin
    ExerciseOption exercises;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            required = true,
            description = "A new or empty folder. With --gradescope, any folder, or a name that ends in .zip.")
    Path out;

    @Option(names = "--gradescope", description = "Write the autograder zip instead. It holds the hidden cases.")
    boolean gradescope;

    @Option(
            names = "--language",
            paramLabel = "L",
            description = "java, c, cpp or python. By default, the first that every exercise takes.")
    Optional<Language> language = Optional.empty();

    @Override
    public Integer call() {
        Assignment assignment = root.library().load(exercises.names);
        if (gradescope && language.isPresent()) {
            throw new BadInputException("the autograder takes every language of its exercises; leave out --language");
        }
        if (gradescope) {
            Path zip = out.toString().toLowerCase(Locale.ROOT).endsWith(".zip") ? out : out.resolve(GradescopeZip.NAME);
            assignment
                    .terms()
                    .overrides()
                    .map(file -> Overrides.read(
                            file, assignment.points(), assignment.terms().zone()))
                    .map(SubmissionMetadata::unmatchable)
                    .ifPresent(
                            warnings -> warnings.forEach(warning -> terminal().line("Warning: " + warning)));
            GradescopeZip.write(assignment, zip);
            terminal()
                    .line("Wrote " + zip + ". Upload it as the autograder of an assignment worth "
                            + Scores.format(assignment.points())
                            + " points. It holds the hidden cases, so keep it from students.");
        } else {
            Kit.write(assignment, languageOf(assignment), out);
            terminal()
                    .line("Wrote the starter project to " + out
                            + ". Zip it and hand it out; its README.md tells students the rest.");
            terminal()
                    .paragraph(
                            "",
                            "Its lib/rastergrade.jar holds the compiled listings of the bundled algorithms, which a decompiler can read. It holds no hidden case, and no solution of your own.");
        }
        return Exit.OK;
    }

    private Language languageOf(Assignment assignment) {
        Set<Language> common = EnumSet.allOf(Language.class);
        for (Exercise exercise : assignment.exercises()) {
            Set<Language> taken = exercise.heading().languages();
            if (language.isPresent() && !taken.contains(language.get())) {
                throw new BadInputException(exercise.id() + " takes only " + Language.anyOf(taken) + "; add "
                        + language.get().id() + " to its 'languages'");
            }
            common.retainAll(taken);
        }
        return language.or(() -> common.stream().findFirst())
                .orElseThrow(() -> new BadInputException(
                        "these exercises have no language in common, so each needs a handout of its own"));
    }
}
