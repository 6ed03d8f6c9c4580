package org.rastergrade.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.algorithm.Words;
import org.rastergrade.assess.adjustment.Overrides;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.TableProblems;
import org.rastergrade.lms.gradescope.SubmissionMetadata;
import org.rastergrade.results.Scores;
import org.rastergrade.run.Language;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.workflow.handout.GradescopeZip;
import org.rastergrade.workflow.handout.Kit;
import org.rastergrade.workflow.handout.Worksheets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write the students' starter project or worksheet, or an autograder for Gradescope.",
        footer = Subcommand.EXAMPLE + "handout --exercise bresenham-line --out lab1")
@SuppressWarnings("NullAway.Init")
final class HandoutCommand extends Subcommand {
    private static final int MOST_VARIANTS = 1_000;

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

    @Option(
            names = "--variants",
            paramLabel = "N",
            description = "For a paper exam on tables: write N numbered variants to print, and their key.")
    Optional<Integer> variants = Optional.empty();

    @Override
    public Integer call() {
        Assignment assignment = root.library().load(exercises.names);
        List<Exercise> tables =
                assignment.exercises().stream().filter(Exercise::isTable).toList();
        List<Exercise> code =
                assignment.exercises().stream().filter(each -> !each.isTable()).toList();
        if (gradescope) {
            writeAutograder(assignment);
        } else if (variants.isPresent()) {
            writePaper(tables, variants.get());
        } else {
            if (!code.isEmpty()) {
                writeKit(new Assignment(assignment.title(), code, assignment.terms()));
            }
            Worksheets.write(Worksheets.forScreen(tables), out)
                    .forEach(page -> terminal()
                            .line("Wrote " + page
                                    + ". Hand it out: students fill it in, and upload the file that it saves."));
        }
        return Exit.OK;
    }

    private void writeAutograder(Assignment assignment) {
        if (language.isPresent() || variants.isPresent()) {
            throw new BadInputException(
                    "the autograder takes every language and every variant; leave out --language and --variants");
        }
        Path zip = out.toString().toLowerCase(Locale.ROOT).endsWith(".zip") ? out : out.resolve(GradescopeZip.NAME);
        assignment
                .terms()
                .overrides()
                .map(file -> Overrides.read(
                        file, assignment.points(), assignment.terms().zone()))
                .map(SubmissionMetadata::unmatchable)
                .ifPresent(warnings -> warnings.forEach(warning -> terminal().line("Warning: " + warning)));
        GradescopeZip.write(assignment, zip);
        terminal()
                .line("Wrote " + zip + ". Upload it as the autograder of an assignment worth "
                        + Scores.format(assignment.points())
                        + " points. It holds the hidden cases, so keep it from students.");
    }

    private void writePaper(List<Exercise> tables, int count) {
        if (tables.isEmpty() || count < 1 || count > MOST_VARIANTS) {
            throw new BadInputException(
                    "--variants takes a number from 1 to " + MOST_VARIANTS + ", and an exercise with 'answer: table'");
        }
        Worksheets.write(Worksheets.forPaper(tables, count), out)
                .forEach(page -> terminal().line("Wrote " + page + "."));
        terminal().line("Print the variants from a browser, and keep the key from students.");
        for (Exercise exercise : tables) {
            int different = TableProblems.slots(exercise).stream()
                    .mapToInt(List::size)
                    .max()
                    .orElse(0);
            if (different < count) {
                terminal()
                        .line("Warning: " + exercise.id() + " has only " + Words.count(different, "variant")
                                + ", so they repeat. Add a group, or raise its 'count'.");
            }
        }
    }

    private void writeKit(Assignment assignment) {
        Kit.write(assignment, languageOf(assignment), out);
        terminal()
                .line("Wrote the starter project to " + out
                        + ". Zip it and hand it out; its README.md tells students the rest.");
        terminal()
                .paragraph(
                        "",
                        "Its lib/rastergrade.jar holds the compiled listings of the bundled algorithms, which a decompiler can read. It holds no hidden case, and no solution of your own.");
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
