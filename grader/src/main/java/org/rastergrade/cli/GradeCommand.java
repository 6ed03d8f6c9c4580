package org.rastergrade.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rastergrade.assess.adjustment.Overrides;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.submission.Download;
import org.rastergrade.lms.ExportedGradebook;
import org.rastergrade.lms.Intake;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.platform.Attempt;
import org.rastergrade.lms.roster.ClassList;
import org.rastergrade.output.page.ClassPage;
import org.rastergrade.output.text.GradesCsv;
import org.rastergrade.output.text.RunSummary;
import org.rastergrade.results.Results;
import org.rastergrade.run.Sandbox;
import org.rastergrade.run.process.Confinement;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.Folders;
import org.rastergrade.workflow.grading.ClassRun;
import org.rastergrade.workflow.grading.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Grade a class, and write grades.csv, results.json and the pages.",
        footer = Subcommand.EXAMPLE + "grade submissions.zip --exercise bresenham-line --out out")
@SuppressWarnings("NullAway.Init")
final class GradeCommand extends Subcommand {

    private static final int MAX_WORKERS = 64;
    private static final int MOST_WORKERS_UNASKED = 8;

    /** Another worker takes as long to warm up as a warm one takes for this many submissions. */
    private static final int SUBMISSIONS_PER_WORKER = 10;

    @Parameters(
            paramLabel = "SUBMISSIONS",
            description =
                    "An LMS download, zipped or not; or a folder with a folder, archive or source file for each student.")
    Path submissions;

    @Mixin
    ExerciseOption exercises;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            required = true,
            description = "Where the results go.")
    Path out;

    @Option(
            names = "--lms",
            paramLabel = "LMS",
            description = "canvas, moodle, blackboard, brightspace, sakai or folder. It is recognised by default.")
    Optional<String> lms = Optional.empty();

    @Option(
            names = "--attempt",
            paramLabel = "WHICH",
            description = "latest (the default) or first, where the download holds several.")
    Attempt attempt = Attempt.LATEST;

    @Option(
            names = "--gradebook",
            paramLabel = "FILE",
            description =
                    "The LMS's export, to see who is missing. Moodle's worksheet also gives the times for a late policy.")
    Optional<Path> gradebook = Optional.empty();

    @Mixin
    GroupsOption groups;

    @Option(
            names = "--overrides",
            paramLabel = "FILE",
            description = "Extensions and manual scores. By default, the assignment's, or else DIR/"
                    + Overrides.FILE_NAME + ".")
    Optional<Path> overrides = Optional.empty();

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "How many submissions to run at once. By default, one for each processor, up to "
                    + MOST_WORKERS_UNASKED + ".")
    Optional<Integer> workers = Optional.empty();

    @Option(
            names = Confinement.WAIVER,
            description =
                    "Run C, C++ and Python even without bubblewrap. They can then read all that you can, and may do worse.")
    boolean waivesConfinement;

    @Option(
            names = Confinement.AS_NOBODY,
            description =
                    "For root in a container: where bubblewrap does not work, run C, C++ and Python as the user nobody.")
    boolean runsAsNobody;

    @Override
    public Integer call() {
        requireSensibleCall();
        List<Sandbox> sandboxes = new ArrayList<>(List.of(root.sandbox));
        try (Download download = Download.open(submissions, out)) {
            Intake intake = Intake.of(download, lms.map(Lms::of), attempt);
            requireSubmissions(intake);
            while (sandboxes.size() < workerCount(intake.submissions().size())) {
                sandboxes.add(new Sandbox().warmUp());
            }
            Assignment assignment = root.library().load(exercises.names);
            ClassList classList = ClassList.of(
                    intake, assignment, gradebook.map(ExportedGradebook::read), groups.read(), overrides(assignment));
            return grade(assignment, classList, sandboxes);
        } finally {
            sandboxes.stream().skip(1).forEach(Sandbox::close);
        }
    }

    private int grade(Assignment assignment, ClassList classList, List<Sandbox> sandboxes) {
        assignment.exercises().forEach(this::warnOf);
        try (OutputFolder output = new OutputFolder(out)) {
            ClassRun run = new ClassRun(assignment, classList, output, fallback());
            if (runsAsNobody) {
                requireClosedToNobody();
            }
            root.sandbox.requireWorking();
            Results results;
            try (Progress progress =
                    new Progress(root.console, classList.submissions().size())) {
                results = run.run(sandboxes, progress::step);
            }
            List<String> keptAside = output.publish(results);
            new RunSummary(terminal(), results).print(classList.lms().title(), output.earlier());
            keptAside.forEach(terminal()::line);
            terminal()
                    .line("Open " + out.resolve(ClassPage.NAME) + ". The grades are in " + out.resolve(GradesCsv.NAME)
                            + ".");
            return results.submissions().stream().anyMatch(each -> each.score() == null) ? Exit.GRADER_FAULT : Exit.OK;
        }
    }

    private Confinement.Fallback fallback() {
        if (runsAsNobody) {
            return Confinement.Fallback.OTHER_USER;
        }
        return waivesConfinement ? Confinement.Fallback.RUN_ANYWAY : Confinement.Fallback.REFUSE;
    }

    /** An exercise's folder is asked for, since its solution and its other files lie there too. */
    private void requireClosedToNobody() {
        if (!Confinement.canBecomeNobody()) {
            throw new BadInputException(
                    Confinement.AS_NOBODY + " needs root, and the program setpriv (apt install util-linux)");
        }
        Stream<Path> exerciseFolders = exercises.names.stream()
                .map(Path::of)
                .filter(Files::exists)
                .map(path ->
                        Files.isDirectory(path) ? path : path.toAbsolutePath().resolveSibling(""));
        List<String> open = Stream.of(
                        exerciseFolders, Stream.of(submissions, out), gradebook.stream(), overrides.stream())
                .flatMap(paths -> paths)
                .filter(Confinement::isOpenToNobody)
                .map(Path::toString)
                .distinct()
                .toList();
        if (!open.isEmpty()) {
            throw new BadInputException("as the user nobody, students' code could read " + String.join(", ", open)
                    + ". Keep them in a folder that only root can enter (chmod 700 FOLDER), and try again");
        }
    }

    private void warnOf(Exercise exercise) {
        String start = "rastergrade: warning: " + exercise.id();
        if (exercise.heading().withheld() > 0) {
            root.console.errors().line(start + " is a student's copy, without its hidden cases.");
        }
        if (!exercise.isTable()) {
            exercise.marking().doubts().forEach(doubt -> root.console.errors().line(start + ": " + doubt));
        }
    }

    private void requireSensibleCall() {
        if (workers.isPresent() && (workers.get() < 1 || workers.get() > MAX_WORKERS)) {
            throw new BadInputException("--workers must be from 1 to " + MAX_WORKERS);
        }
        if (runsAsNobody && waivesConfinement) {
            throw new BadInputException("pass " + Confinement.AS_NOBODY + " or " + Confinement.WAIVER + ", not both");
        }
        if (Folders.same(submissions, out)) {
            throw new BadInputException("--out is the folder of submissions; name another for the results");
        }
    }

    private void requireSubmissions(Intake intake) {
        if (intake.submissions().isEmpty()) {
            throw new BadInputException(submissions + " holds no submissions"
                    + lms.map(name -> " that are named in the way of "
                                    + Lms.of(name).title())
                            .orElse(": it needs a folder, an archive or a source file for each student"));
        }
    }

    private int workerCount(int submissionCount) {
        int unasked = Math.min(
                Runtime.getRuntime().availableProcessors(),
                Math.min(MOST_WORKERS_UNASKED, 1 + submissionCount / SUBMISSIONS_PER_WORKER));
        return Math.min(submissionCount, workers.orElse(unasked));
    }

    private Overrides overrides(Assignment assignment) {
        return overrides
                .or(() -> assignment.terms().overrides())
                .or(() -> Optional.of(out.resolve(Overrides.FILE_NAME)).filter(Files::exists))
                .map(file -> Overrides.read(
                        file, assignment.points(), assignment.terms().zone()))
                .orElse(Overrides.NONE);
    }
}
