package org.rastergrade.assess.judge;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.RecordedAlgorithm;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.results.Effort;
import org.rastergrade.run.Runner;
import org.rastergrade.run.protocol.Execution;

/** Measures a program's steps per pixel beside the reference's, on the same cases. */
final class EffortMeter {
    private final List<Execution> reference;

    /** The reference runs in this process, since no worker may hold it. */
    EffortMeter(Exercise exercise, Batch cases) {
        int open = exercise.publicCases().size();
        reference = exercise.algorithm() instanceof RecordedAlgorithm
                ? List.of()
                : Runner.inProcess(
                                exercise.algorithm().solution().getClass(),
                                exercise.shape().type())
                        .run(cases.calls().subList(0, open), cases.kinds().subList(0, open));
    }

    @Nullable
    Effort effort(List<Observation> publicObservations, List<Execution> executions) {
        long pixels = 0;
        long steps = 0;
        long referenceSteps = 0;
        for (int i = 0; i < publicObservations.size(); i++) {
            if (publicObservations.get(i).pixelsRight()) {
                pixels += publicObservations.get(i).expected().size();
                steps += executions.get(i).steps();
                referenceSteps += reference.isEmpty() ? 0 : reference.get(i).steps();
            }
        }
        return pixels == 0
                ? null
                : new Effort(perPixel(steps, pixels), reference.isEmpty() ? null : perPixel(referenceSteps, pixels));
    }

    private static double perPixel(long steps, long pixels) {
        return Math.round(10.0 * steps / pixels) / 10.0;
    }
}
