package org.rastergrade.workflow.grading;

import java.util.List;
import java.util.Optional;
import org.rastergrade.assess.mark.Assessor;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.input.submission.Sources;
import org.rastergrade.results.Status;
import org.rastergrade.run.Session;
import org.rastergrade.run.Task;
import org.rastergrade.run.process.CannotRunException;
import org.rastergrade.run.protocol.Build;
import org.rastergrade.support.fault.GraderFaultException;
import org.rastergrade.workflow.grading.Rivalry.Claim;

/** The grading of one exercise in one language. Whatever goes wrong in it leaves no score, and never a lower one. */
record Trial(Assessor assessor, Task task, Session session, Sources sources) {
    private static final int TRIES = 2;

    /** Nothing that a student does raises an exception here, so any that comes is the grader's fault, or its machine's. */
    Claim withRetry() {
        for (int tries = 1; ; tries++) {
            try {
                return once();
            } catch (CannotRunException e) {
                return unrun(Status.GRADER_ERROR, String.valueOf(e.getMessage()), List.of());
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                if (tries == TRIES) {
                    return failed(GraderFaultException.describe(e));
                }
            }
        }
    }

    private Claim once() {
        Build build = session.build(task);
        return switch (build.outcome()) {
            case READY -> assessed(build);
            case COMPILE_ERROR -> unrun(Status.COMPILE_ERROR, build.message(), build.files());
            case NOT_FOUND -> unrun(Status.MISSING, build.message(), build.files());
        };
    }

    private Claim assessed(Build build) {
        Verdict verdict = assessor.assess(session, build, sources);
        Optional<String> handicap = session.handicap();
        if (handicap.isPresent()
                && !verdict.result().groups().stream().allMatch(group -> group.passed() == group.cases())) {
            throw new CannotRunException(
                    "It has no score, because it fails without a part that the grader could not run. "
                            + handicap.get());
        }
        return new Claim(task, verdict, build.className());
    }

    /** The words of a fault may quote a hidden case, so where there is one they are for the instructor alone. */
    private Claim failed(String cause) {
        boolean hasHiddenCases = assessor.exercise().cases().stream().anyMatch(Case::hidden);
        String message = "The grader failed twice, so there is no score." + (hasHiddenCases ? "" : "\n" + cause);
        Verdict verdict = Verdict.unrun(assessor.exercise(), Status.GRADER_ERROR, message, List.of());
        return new Claim(task, verdict.flagged("The cause: " + cause), "");
    }

    private Claim unrun(Status status, String message, List<String> files) {
        return new Claim(task, Verdict.unrun(assessor.exercise(), status, message, files), "");
    }
}
