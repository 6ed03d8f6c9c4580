package org.rastergrade.assess.judge;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.results.Breach;
import org.rastergrade.results.Effort;
import org.rastergrade.results.GroupResult;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.trace.Ending;

/**
 * What a program did with an exercise's cases, in their order.
 *
 * @param executions of which those of hidden cases hold no text
 * @param setUpSteps what it was allowed in each case for its set-up, beyond the usual
 */
public record Examination(
        Exercise exercise,
        Marker marker,
        List<Observation> observations,
        List<Execution> executions,
        HiddenText hiddenText,
        long setUpSteps,
        List<Breach> breaches,
        @Nullable Effort effort) {

    public boolean casesPassed() {
        return observations.stream().allMatch(Observation::passed);
    }

    public boolean anyEnding(Predicate<Ending> test) {
        return executions.stream().anyMatch(each -> test.test(each.trace().ending()));
    }

    /** The points that the cases earn, unrounded. */
    public double earned() {
        return new Scoring(exercise).earned(observations, each -> 0);
    }

    /** The same with some credit for each picture that is nearly right, or else {@code least}, if that is more. */
    public double earnedOrNearly(double least) {
        Scoring scoring = new Scoring(exercise);
        // Measuring how near they are is slow, and seldom changes a mark that has a proof.
        boolean couldMatter = scoring.earned(observations, each -> 1) > least;
        return couldMatter ? Math.max(least, scoring.earned(observations, Nearness::of)) : least;
    }

    public List<GroupResult> groups() {
        return new Scoring(exercise).groups(observations);
    }

    private int publicCount() {
        return exercise.publicCases().size();
    }

    public List<Exhibit> publicCases() {
        return IntStream.range(0, publicCount())
                .mapToObj(i -> new Exhibit(
                        exercise.cases().get(i).name(),
                        observations.get(i),
                        executions.get(i).printed()))
                .toList();
    }

    public List<Observation> hiddenCases() {
        return observations.subList(publicCount(), observations.size());
    }

    /** Named only when most values that could show it do. */
    public String convention() {
        int telling = 0;
        int fitting = 0;
        for (Observation each : observations.subList(0, publicCount())) {
            if (each.pixelsRight() && each.walk().length() > 1) {
                telling++;
                fitting += each.passed() ? 1 : 0;
            }
        }
        Convention convention = marker.convention();
        return convention == null || !marker.valuesMarked() || 2 * fitting <= telling ? "" : convention.name();
    }
}
