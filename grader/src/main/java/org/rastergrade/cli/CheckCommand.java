package org.rastergrade.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rastergrade.assess.adjustment.Adjuster;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.ExerciseLibrary;
import org.rastergrade.input.submission.FileKind;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.lms.Lms;
import org.rastergrade.output.page.StudentPage;
import org.rastergrade.output.text.CheckReport;
import org.rastergrade.output.text.JUnitXml;
import org.rastergrade.output.text.Terminal;
import org.rastergrade.results.Results;
import org.rastergrade.results.Scores;
import org.rastergrade.results.Status;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.run.Language;
import org.rastergrade.run.process.Confinement;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.WholeFile;
import org.rastergrade.workflow.grading.Graded;
import org.rastergrade.workflow.grading.Grader;
import org.rastergrade.workflow.grading.SandboxedReferences;
import org.rastergrade.workflow.handout.Kit;
import org.rastergrade.workflow.handout.MavenNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Check your own work against the public cases. Inside a starter project it needs no arguments.",
        footer = Subcommand.EXAMPLE + "check BresenhamLine.java --exercise bresenham-line")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", description = "Your source files, or their folder.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = {"-e", "--exercise"},
            paramLabel = "E",
            completionCandidates = ExerciseIds.class,
            description = ExerciseOption.HELP)
    List<String> names = new ArrayList<>();

    @Option(
            names = "--case",
            paramLabel = "NAME",
            description = "Show one case, with its whole table and what your program printed.")
    Optional<String> caseName = Optional.empty();

    @Option(
            names = "--input",
            paramLabel = "N",
            arity = "1..*",
            description = "The same for numbers of your own, in the order of the method's parameters.")
    List<String> input = new ArrayList<>();

    @Option(names = "--watch", description = "Check again whenever a source file is saved.")
    boolean watch;

    @Option(names = "--json", description = "Print the result as JSON, in the form of results.json.")
    boolean json;

    @Option(
            names = {"--junit-xml", "--junit"},
            paramLabel = "FILE",
            description = "Also write the result as JUnit XML.")
    Optional<Path> junitXml = Optional.empty();

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Also write the result as a page, with a picture to step through.")
    Optional<Path> html = Optional.empty();

    @Override
    public Integer call() throws InterruptedException {
        Optional<Path> kit =
                names.isEmpty() || paths.isEmpty() || !names.stream().allMatch(ExerciseLibrary::looksLikeFile)
                        ? Kit.find()
                        : Optional.empty();
        List<Path> sources = paths.isEmpty() ? List.of(kit.orElse(Path.of("."))) : paths;
        Selection selection =
                Selection.of(root, names, kit).narrowed(caseName, input, new SandboxedReferences(root.sandbox));
        Stream.concat(html.stream(), junitXml.stream())
                .filter(file -> FileKind.of(String.valueOf(file.getFileName())).isSource())
                .findFirst()
                .ifPresent(file -> {
                    throw new BadInputException(
                            file + " is a source file; --html and --junit-xml name the report to write");
                });
        Grader grader =
                new Grader(selection.assignment().exercises(), selection.run(), Confinement.Fallback.RUN_ANYWAY);
        root.sandbox.requireWorking();
        if (watch) {
            new Watcher(root.console, sources).run(() -> check(grader, selection, sources, kit.isPresent()));
        }
        return check(grader, selection, sources, kit.isPresent());
    }

    private int check(Grader grader, Selection selection, List<Path> sources, boolean inKit) {
        Assignment assignment = selection.assignment();
        Submission submission = Submission.local(sources);
        Graded whole = grader.grade(submission, root.sandbox);
        Graded graded = whole.forStudent();
        SubmissionResult result = graded.total(
                submission.identity(), new Adjuster(Assignment.Terms.NONE, assignment.points(), Map.of()), "");
        if (json) {
            root.console.json(new Results(
                    Results.FORMAT,
                    assignment.title(),
                    Lms.FOLDER.id(),
                    root.sandbox.layers(),
                    List.of(),
                    List.of(result)));
        } else {
            warnOfNames(graded, inKit);
            print(graded, selection, result);
        }
        junitXml.ifPresent(file -> WholeFile.write(file, out -> JUnitXml.write(graded.verdicts(), out)));
        html.ifPresent(file -> WholeFile.write(
                file,
                StudentPage.of(
                                assignment.title(),
                                result,
                                graded.verdicts(),
                                graded.sources().all())
                        .html()));
        return result.any(Status.GRADER_ERROR) ? Exit.GRADER_FAULT : result.allPassed() ? Exit.OK : Exit.NOT_PASSED;
    }

    private void warnOfNames(Graded graded, boolean inKit) {
        Set<String> used = new HashSet<>();
        List<Exercise> tested = new ArrayList<>();
        for (Verdict verdict : graded.verdicts()) {
            if (!verdict.exercise().isTable() && verdict.feedback().language().equals(Optional.of(Language.JAVA))) {
                used.addAll(verdict.feedback().files());
                if (inKit) {
                    tested.add(verdict.exercise());
                }
            }
        }
        List<SourceFile> files = graded.sources().files().stream()
                .filter(file -> used.contains(file.path()))
                .toList();
        MavenNames.warnings(files, tested).forEach(warning -> terminal().paragraph("Warning: ", warning));
    }

    private void print(Graded graded, Selection selection, SubmissionResult result) {
        result.notes().forEach(note -> terminal().line("Note: " + note));
        CheckReport report = new CheckReport(terminal(), graded.sources().all());
        graded.verdicts().forEach(selection.single() ? report::printCase : report::print);
        if (result.exercises().size() > 1 && !selection.single()) {
            terminal()
                    .line(terminal()
                            .styled(
                                    Terminal.Style.STRONG,
                                    "In all: " + Scores.outOf(result.score(), result.max()) + " on the public cases."));
        }
    }
}
