package org.rastergrade.workflow.grading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.RecordedAlgorithm;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.input.exercise.Limits;
import org.rastergrade.input.exercise.OwnReference;
import org.rastergrade.input.exercise.ReferenceRunner;
import org.rastergrade.input.exercise.TaskShape;
import org.rastergrade.input.submission.RefusedSubmissionException;
import org.rastergrade.input.submission.Sources;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.run.JavaSession;
import org.rastergrade.run.Sandbox;
import org.rastergrade.run.protocol.Build;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.run.protocol.Target;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.trace.Trace;

/** Runs an instructor's own solution the way that a submission is run. */
public record SandboxedReferences(Sandbox sandbox) implements ReferenceRunner {
    /** The size of a case is only known once the reference has drawn it, so it is given room for a large one. */
    private static final int ASSUMED_SIZE = 20_000;

    @Override
    public List<Trace> run(OwnReference reference, Shape shape, Limits limits, List<Input> inputs) {
        sandbox.requireWorking();
        try (JavaSession session = sandbox.open(sources(reference.source()))) {
            Build build = session.build(
                    new Target(shape.type().getSimpleName(), reference.className(), TaskShape.sourceOf(shape)));
            if (build.outcome() != Build.Outcome.READY) {
                throw new BadInputException(
                        "the reference " + reference.source() + " cannot be used:\n" + build.message());
            }
            List<Call> calls = inputs.stream()
                    .map(input -> limits.call(input, ASSUMED_SIZE))
                    .toList();
            return session.run(calls, inputs.stream().map(shape::kind).toList()).stream()
                    .map(Execution::trace)
                    .toList();
        }
    }

    /** The reference's answer to an input that need not be among the exercise's cases. */
    public Problem problem(Exercise exercise, Input input) {
        if (exercise.ownReference().isPresent()) {
            Trace trace = run(
                            exercise.ownReference().get(),
                            exercise.shape(),
                            exercise.marking().limits(),
                            List.of(input))
                    .get(0);
            if (!trace.ending().returned()) {
                throw new BadInputException("on " + exercise.shape().describe(input) + " the reference "
                        + trace.ending().describe());
            }
            return new Problem(exercise.shape(), input, trace);
        }
        if (exercise.algorithm() instanceof RecordedAlgorithm recorded
                && !recorded.traces().containsKey(input)) {
            throw new BadInputException(exercise.id() + " holds the answers to its own cases only, and "
                    + exercise.shape().describe(input) + " is not one of them");
        }
        return exercise.algorithm().problem(input);
    }

    static List<SourceFile> sources(Path path) {
        try {
            List<SourceFile> files =
                    Sources.read(Submission.local(List.of(path))).files();
            if (files.isEmpty()) {
                throw new BadInputException("the reference " + path + " holds no Java source");
            }
            return files;
        } catch (IOException e) {
            throw BadInputException.cannot("read", path, e);
        } catch (RefusedSubmissionException e) {
            throw new BadInputException("the reference " + path + " was refused: " + e.getMessage());
        }
    }
}
