package org.rastergrade.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.InputWords;
import org.rastergrade.output.page.Pages;
import org.rastergrade.output.text.Lecture;
import org.rastergrade.output.text.TraceJson;
import org.rastergrade.support.document.Spelling;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.WholeFile;
import org.rastergrade.trace.Trace;
import org.rastergrade.workflow.grading.SandboxedReferences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show the reference's steps and picture for one input.",
        footer = Subcommand.EXAMPLE + "trace bresenham-line 9 18 14 22")
@SuppressWarnings("NullAway.Init")
final class TraceCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "E",
            completionCandidates = ExerciseIds.class,
            description = "A bundled id or an exercise file.")
    String name;

    @Parameters(
            index = "1..*",
            paramLabel = "NUMBERS",
            description = "The input, in the order of the method's parameters.")
    List<String> words = new ArrayList<>();

    @Option(names = "--convention", paramLabel = "NAME", description = "Show this convention's values.")
    @Nullable
    String conventionName;

    @Option(names = "--json", description = "Print the pixels and decisions as JSON.")
    boolean json;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write a page to step through in a lecture.")
    Optional<Path> html = Optional.empty();

    @Override
    public Integer call() {
        Exercise exercise = root.library().loadOne(name);
        Algorithm algorithm = exercise.algorithm();
        Problem problem = new SandboxedReferences(root.sandbox)
                .problem(exercise, InputWords.parse(exercise.shape(), "trace " + name, words));
        Optional<Convention> chosen = chosen(exercise);
        Trace trace =
                chosen.map(convention -> problem.run(convention.solution())).orElse(problem.reference());
        Lecture lecture = Lecture.of(
                exercise,
                problem,
                trace,
                chosen.or(() -> algorithm.conventions().stream().findFirst()));
        if (json) {
            root.console.out().println(TraceJson.of(trace));
        } else {
            lecture.print(terminal());
        }
        html.ifPresent(file -> WholeFile.write(file, Pages.lecture(lecture)));
        return Exit.OK;
    }

    private Optional<Convention> chosen(Exercise exercise) {
        if (conventionName == null || conventionName.equals("any")) {
            return Optional.ofNullable(exercise.marking().pinned());
        }
        List<Convention> all = exercise.algorithm().conventions();
        return Optional.of(all.stream()
                .filter(each -> each.name().equals(conventionName))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        all.isEmpty()
                                ? exercise.id() + " has no decision variable, and so no conventions"
                                : Spelling.unknown(
                                        "convention",
                                        requireNonNull(conventionName),
                                        all.stream().map(Convention::name).toList()))));
    }
}
