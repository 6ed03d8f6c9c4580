package org.rastergrade.workflow.grading;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.rastergrade.assess.mark.Assessor;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.submission.RefusedSubmissionException;
import org.rastergrade.input.submission.Sources;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.results.Status;
import org.rastergrade.run.Sandbox;
import org.rastergrade.run.Session;
import org.rastergrade.run.protocol.Build;
import org.rastergrade.run.protocol.Target;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.fault.GraderFaultException;

/** Grades one submission after another against the same exercises. It may be shared by threads that each have a sandbox. */
public final class Grader {
    private final List<Assessor> assessors;
    private final List<Target> targets;

    public Grader(List<Exercise> exercises) {
        this(exercises, exercises);
    }

    /** Grades {@code exercises}, which are some of the whole {@code run}. */
    public Grader(List<Exercise> exercises, List<Exercise> run) {
        assessors = exercises.stream().map(Assessor::new).toList();
        targets = exercises.stream().map(exercise -> exercise.target(run)).toList();
    }

    public Graded grade(Submission submission, Sandbox sandbox) {
        Sources sources;
        try {
            sources = Sources.read(submission);
        } catch (RefusedSubmissionException e) {
            String message = "The submission was refused: " + e.getMessage() + ".";
            return allAlike(Status.MISSING, message, new Sources(List.of(), submission.notes(), true));
        } catch (IOException e) {
            return allAlike(
                    Status.GRADER_ERROR,
                    BadInputException.cannot("read", "the submission", e).getMessage(),
                    new Sources(List.of(), List.of(), true));
        }
        if (sources.files().isEmpty()) {
            return allAlike(Status.MISSING, "The submission holds no Java source.", sources);
        }
        try (Session session = sandbox.open(sources.files())) {
            return new Graded(
                    IntStream.range(0, assessors.size())
                            .mapToObj(i -> withRetry(assessors.get(i), targets.get(i), session, sources))
                            .toList(),
                    sources);
        }
    }

    private Graded allAlike(Status status, String message, Sources sources) {
        return new Graded(
                assessors.stream()
                        .map(assessor -> Verdict.unrun(assessor.exercise(), status, message, List.of()))
                        .toList(),
                sources);
    }

    /** Nothing that a student does raises an exception here, so any that comes is the grader's fault. */
    private static Verdict withRetry(Assessor assessor, Target target, Session session, Sources sources) {
        try {
            return attempt(assessor, target, session, sources);
        } catch (RuntimeException | OutOfMemoryError first) {
            try {
                return attempt(assessor, target, session, sources);
            } catch (RuntimeException | OutOfMemoryError second) {
                String message =
                        "The grader failed twice, so there is no score.\n" + GraderFaultException.describe(second);
                return Verdict.unrun(assessor.exercise(), Status.GRADER_ERROR, message, List.of());
            }
        }
    }

    private static Verdict attempt(Assessor assessor, Target target, Session session, Sources sources) {
        Build build = session.build(target);
        return switch (build.outcome()) {
            case READY -> assessor.assess(session, build, sources);
            case COMPILE_ERROR ->
                Verdict.unrun(assessor.exercise(), Status.COMPILE_ERROR, build.message(), build.files());
            case NOT_FOUND -> Verdict.unrun(assessor.exercise(), Status.MISSING, build.message(), build.files());
        };
    }
}
