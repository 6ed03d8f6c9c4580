package org.rastergrade.workflow.handout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rastergrade.assess.adjustment.LatenessReview;
import org.rastergrade.assess.adjustment.Overrides;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.ExerciseLibrary;
import org.rastergrade.input.exercise.ReferenceRunner;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.lms.gradescope.GradescopeResults;
import org.rastergrade.lms.gradescope.SubmissionMetadata;
import org.rastergrade.results.Identity;
import org.rastergrade.results.ResultsFile;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.run.Sandbox;
import org.rastergrade.run.process.Confinement;
import org.rastergrade.run.process.Programs;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.WholeFile;
import org.rastergrade.workflow.grading.Grader;

/** Grades the one submission in Gradescope's folder layout. */
public record GradescopeRun(Path root, Sandbox sandbox) {

    /**
     * Writes the results file, and returns whether there is a score in it. {@code notify} takes lines for the instructor. The
     * Java worker starts only for an answer in Java, which leaves its memory to the other languages.
     */
    public boolean grade(Consumer<String> notify) {
        Path source = root.resolve("source");
        Assignment assignment = new ExerciseLibrary(ReferenceRunner.NONE)
                .load(List.of(source.resolve(Kit.ASSIGNMENT).toString()));
        SubmissionMetadata metadata = SubmissionMetadata.read(root.resolve("submission_metadata.json"));
        Identity identity = metadata.identity();
        Path file = source.resolve(Overrides.FILE_NAME);
        Overrides overrides = Files.exists(file)
                ? Overrides.read(file, assignment.points(), assignment.terms().zone())
                : Overrides.NONE;
        LatenessReview lateness =
                new LatenessReview(assignment, "Gradescope", Map.of(identity.id(), metadata.rulingsIn(overrides)));
        lateness.review(identity, metadata.timing());
        lateness.notices().forEach(notify);

        closeToOthers(source);
        SubmissionResult result = new Grader(
                        assignment.exercises(), assignment.exercises(), Confinement.Fallback.OTHER_USER)
                .grade(Submission.local(List.of(root.resolve("submission"))), sandbox)
                .total(identity, lateness.adjuster(), "");
        result.exercises().stream()
                .filter(each -> each.score() == null)
                .forEach(each -> notify.accept(each.title() + " has no score. "
                        + String.join(
                                "\n",
                                Stream.concat(each.message().lines(), each.attention().stream())
                                        .distinct()
                                        .toList())));
        WholeFile.write(
                root.resolve("results/results.json"),
                out -> ResultsFile.write(GradescopeResults.of(assignment, result.forStudent()), out));
        return result.score() != null;
    }

    /** Gradescope's containers have no bubblewrap, so C, C++ and Python run as a user who cannot enter these. */
    private void closeToOthers(Path source) {
        if (Programs.ON_LINUX
                && System.getProperty("user.name").equals("root")
                && root.toAbsolutePath().getParent() != null) {
            for (Path folder : List.of(source, root)) {
                try {
                    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
                } catch (IOException e) {
                    throw BadInputException.cannot("keep other users out of", folder, e);
                }
            }
        }
    }
}
