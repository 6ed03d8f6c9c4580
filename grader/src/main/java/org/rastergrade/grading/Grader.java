package org.rastergrade.grading;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rastergrade.exercise.Exercise;
import org.rastergrade.fault.BadInputException;
import org.rastergrade.fault.GraderFaultException;
import org.rastergrade.judge.Judge;
import org.rastergrade.judge.Verdict;
import org.rastergrade.results.Status;
import org.rastergrade.sandbox.Sandbox;
import org.rastergrade.sandbox.Session;
import org.rastergrade.sandbox.protocol.Build;
import org.rastergrade.sandbox.protocol.Target;
import org.rastergrade.submission.RefusedSubmissionException;
import org.rastergrade.submission.Sources;
import org.rastergrade.submission.Submission;

/** Grades one submission after another against the same exercises. It may be shared by threads that each have a sandbox. */
public final class Grader {
    private final List<Judge> judges;
    private final List<Target> targets;

    public Grader(List<Exercise> exercises) {
        this(exercises, exercises);
    }

    /** Grades {@code exercises}, which are some of the whole {@code run}. */
    public Grader(List<Exercise> exercises, List<Exercise> run) {
        judges = exercises.stream().map(Judge::new).toList();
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
                    IntStream.range(0, judges.size())
                            .mapToObj(i -> withRetry(judges.get(i), targets.get(i), session))
                            .toList(),
                    sources);
        }
    }

    private Graded allAlike(Status status, String message, Sources sources) {
        return new Graded(
                judges.stream()
                        .map(judge -> Verdict.unrun(judge.exercise(), status, message, List.of()))
                        .toList(),
                sources);
    }

    /** Nothing that a student does raises an exception here, so any that comes is the grader's fault. */
    private static Verdict withRetry(Judge judge, Target target, Session session) {
        try {
            return attempt(judge, target, session);
        } catch (RuntimeException | OutOfMemoryError first) {
            try {
                return attempt(judge, target, session);
            } catch (RuntimeException | OutOfMemoryError second) {
                String cause = second instanceof GraderFaultException
                        ? second.getMessage()
                        : second + " at "
                                + Arrays.stream(second.getStackTrace()).limit(1).toList();
                return Verdict.unrun(
                        judge.exercise(),
                        Status.GRADER_ERROR,
                        "The grader failed twice, so there is no score.\n" + cause,
                        List.of());
            }
        }
    }

    private static Verdict attempt(Judge judge, Target target, Session session) {
        Build build = session.build(target);
        return switch (build.outcome()) {
            case READY -> judge.judge(session, build.message());
            case COMPILE_ERROR -> Verdict.unrun(judge.exercise(), Status.COMPILE_ERROR, build.message(), build.files());
            case NOT_FOUND -> Verdict.unrun(judge.exercise(), Status.MISSING, build.message(), build.files());
        };
    }
}
