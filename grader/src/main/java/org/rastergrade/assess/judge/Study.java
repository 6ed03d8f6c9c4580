package org.rastergrade.assess.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.input.exercise.Case;
import org.rastergrade.proof.Finding;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.trace.Trace;

/** All that was seen of a program that has failed: its cases, and further inputs that earn nothing. */
public final class Study {
    /** One call, by the name of its case, which is empty for a probe. */
    public record Seen(String name, Problem problem, Execution execution) {}

    private final Examination examination;
    private final Memo<List<Trace>, Evidence> known;
    private final List<Seen> shown = new ArrayList<>();
    private final List<Seen> withheld = new ArrayList<>();
    private @Nullable Evidence evidence;

    /** {@code known} holds the evidence of other programs for the same exercise. */
    Study(Examination examination, Memo<List<Trace>, Evidence> known) {
        this.known = known;
        this.examination = examination;
        List<Case> cases = examination.exercise().cases();
        for (int i = 0; i < cases.size(); i++) {
            Case each = cases.get(i);
            (each.hidden() ? withheld : shown)
                    .add(new Seen(
                            each.name(),
                            each.problem(),
                            examination.executions().get(i)));
        }
        sortShown();
    }

    void addProbes(List<Problem> problems, List<Execution> executions) {
        shown.addAll(0, unnamed(problems, executions));
        sortShown();
    }

    void addUnseen(List<Problem> problems, List<Execution> executions) {
        withheld.addAll(unnamed(problems, executions));
    }

    private static List<Seen> unnamed(List<Problem> problems, List<Execution> executions) {
        return IntStream.range(0, problems.size())
                .mapToObj(i -> new Seen("", problems.get(i), executions.get(i)))
                .toList();
    }

    private void sortShown() {
        shown.sort(Comparator.comparingInt(each -> Judge.size(each.problem)));
    }

    public Examination examination() {
        return examination;
    }

    /** In the order of the evidence. */
    public List<Seen> calls() {
        return Stream.concat(shown.stream(), withheld.stream()).toList();
    }

    /** All that the evidence depends on. */
    private List<Trace> traces() {
        return calls().stream().map(each -> each.execution.trace()).toList();
    }

    /** Marked leniently: any correct form of the decision variable passes, even where the exercise asks for one. */
    public Evidence evidence() {
        if (evidence == null) {
            evidence = known.get(
                    traces(),
                    () -> evidenceOf(calls().stream().map(Seen::problem).toList(), traces(), shown.size()));
        }
        return evidence;
    }

    /** The same for other traces, of which the first {@code visible} may be shown. */
    public Evidence evidenceOf(List<Problem> problems, List<Trace> traces, int visible) {
        Marker marker = lenientMarker(problems, traces, visible);
        return new Evidence(marker.markAll(problems, traces), visible, marker.valuesMarked());
    }

    private Marker lenientMarker(List<Problem> problems, List<Trace> traces, int visible) {
        Algorithm algorithm = examination.exercise().algorithm();
        if (!examination.marker().valuesMarked()) {
            return Marker.pixelsOnly(algorithm);
        }
        // The smallest inputs fit many forms by chance, so the choice begins with the largest.
        List<Problem> largestFirst = new ArrayList<>(problems.subList(0, visible));
        List<Trace> theirTraces = new ArrayList<>(traces.subList(0, visible));
        Collections.reverse(largestFirst);
        Collections.reverse(theirTraces);
        return Marker.recognising(algorithm, largestFirst, theirTraces, visible);
    }

    /** How the program departs from the convention that the exercise asks for, where it is right by another. */
    public Optional<Finding> otherConvention() {
        Marker strict = examination.marker();
        Convention pinned = examination.exercise().marking().pinned();
        if (pinned == null) {
            return Optional.empty();
        }
        List<Problem> problems = shown.stream().map(Seen::problem).toList();
        List<Trace> traces = shown.stream().map(each -> each.execution.trace()).toList();
        return ConventionAdvice.find(
                pinned,
                lenientMarker(problems, traces, shown.size()).convention(),
                strict.markAll(problems, traces),
                evidence().all());
    }

    /** What the program did with an input, if it fails there and the student may see that. */
    public Optional<Exhibit> failureOn(Input input) {
        return IntStream.range(0, shown.size())
                .filter(i -> shown.get(i).problem.input().equals(input))
                .mapToObj(this::exhibit)
                .filter(each -> !each.observation().passed())
                .reduce((probe, named) -> named.name().isEmpty() ? probe : named);
    }

    /** All that the student may see, smallest first. */
    public List<Observation> shownObservations() {
        return IntStream.range(0, shown.size())
                .mapToObj(index -> exhibit(index).observation())
                .toList();
    }

    /** The smallest failure that may be shown. One with wrong pixels shows more than one with wrong values alone. */
    public Optional<Exhibit> smallest() {
        List<Exhibit> failures = IntStream.range(0, shown.size())
                .mapToObj(this::exhibit)
                .filter(each -> !each.observation().passed())
                .toList();
        return failures.stream()
                .filter(each -> !each.observation().pixelsRight())
                .findFirst()
                .or(() -> failures.stream().findFirst());
    }

    private Exhibit exhibit(int index) {
        Seen seen = shown.get(index);
        Observation lenient = evidence().all().get(index);
        Observation observation = examination.marker().pinned() && lenient.passed()
                ? examination.marker().mark(seen.problem, seen.execution.trace())
                : lenient;
        return new Exhibit(seen.name, observation, seen.execution.printed());
    }
}
