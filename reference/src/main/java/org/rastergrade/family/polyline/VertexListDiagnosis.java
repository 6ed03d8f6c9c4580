package org.rastergrade.family.polyline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.family.line.PlainLines;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Trace;

/** Names the mistakes in which vertices a program joins, and then those of the routine that draws its segments. */
final class VertexListDiagnosis {
    private final Evidence evidence;
    private final Joining joining;
    private final Optional<Joins> joins;

    VertexListDiagnosis(Evidence evidence, Joining joining) {
        this.evidence = evidence;
        this.joining = joining;
        Vertices bow = joining == Joining.CHAIN ? VertexInputs.BOW : VertexInputs.BOW.first(4);
        Input input = bow.input();
        joins = evidence.first(each -> each.input().equals(input)).map(each -> new Joins(each, bow, joining));
    }

    List<Diagnosis> diagnoses() {
        Optional<Diagnosis> partners = joins.flatMap(Joins::wrongPartners);
        Optional<Diagnosis> segments = joins.flatMap(Joins::wrongSegments);
        Optional<Diagnosis> overrun = overrun();
        List<Diagnosis> lines = segments.isPresent() ? List.of() : PlainLines.diagnose(lines(overrun.isPresent()));

        List<Diagnosis> found = new ArrayList<>();
        Stream.of(partners, segments, overrun, lines.stream().findFirst())
                .flatMap(Optional::stream)
                .forEach(found::add);
        if (overrun.isEmpty()) {
            (joining == Joining.CHAIN ? singleVertex() : oddVertex(partners.isPresent())).ifPresent(found::add);
        }
        failureWith(0)
                .map(each -> new Diagnosis(
                        "empty-list",
                        Words.sentence(each) + " With no vertices there is nothing to read and nothing to draw."))
                .ifPresent(found::add);
        lines.stream().skip(1).forEach(found::add);
        return found;
    }

    private static int count(Observation observation) {
        return observation.input().wholes(0).length;
    }

    private Optional<Observation> failureWith(int vertices) {
        return evidence.first(each -> !each.passed() && count(each) == vertices);
    }

    private static boolean readPastTheEnd(Observation observation) {
        Ending ending = observation.trace().ending();
        return ending.kind() == Ending.Kind.THREW && ending.detail().contains("IndexOutOfBounds");
    }

    /** The lists of two vertices as plain lines, without what the mistakes in joining add to them. */
    private List<Observation> lines(boolean overruns) {
        boolean drawnTwice = joins.filter(Joins::closed).isPresent();
        List<Observation> lines = new ArrayList<>();
        for (Observation each : evidence.matching(each -> count(each) == 2)) {
            Trace trace = each.trace();
            int plots = drawnTwice && each.returned() ? (trace.plotCount() + 1) / 2 : trace.plotCount();
            Ending ending = overruns && readPastTheEnd(each) ? Ending.RETURNED : trace.ending();
            lines.add(PlainLines.observe(
                    Vertices.of(each.input()).segment(0, 1), PlainLines.outset(trace, plots, ending)));
        }
        return lines;
    }

    private Optional<Diagnosis> overrun() {
        return joins.map(Joins::observation)
                .filter(VertexListDiagnosis::readPastTheEnd)
                .map(
                        each -> new Diagnosis(
                                "past-last-vertex",
                                Words.sentence(each)
                                        + " A segment needs two vertices, so none starts at the last one: look at your loop's bounds."));
    }

    private Optional<Diagnosis> singleVertex() {
        return failureWith(1)
                .filter(each -> each.extra().isEmpty())
                .map(each -> new Diagnosis(
                        "single-vertex",
                        Words.sentence(each) + " One vertex makes no segment, but it is still drawn as one pixel."));
    }

    /** Compares a list of odd length with the same list less its last vertex, so that other mistakes cancel. */
    private Optional<Diagnosis> oddVertex(boolean partnersWrong) {
        Map<Input, Observation> byInput = new HashMap<>();
        evidence.all().forEach(each -> byInput.put(each.input(), each));
        return evidence.first(odd -> {
                    if (odd.passed() || count(odd) % 2 == 0 || (partnersWrong && count(odd) > 1)) {
                        return false;
                    }
                    Observation even = byInput.get(
                            Vertices.of(odd.input()).first(count(odd) - 1).input());
                    return even != null
                            && even.returned()
                            && !(odd.returned() && odd.drawn().matches(even.drawn(), 0));
                })
                .map(
                        each -> new Diagnosis(
                                "odd-vertex",
                                Words.sentence(each)
                                        + " A last vertex without a partner is ignored, and the pairs before it are drawn as usual."));
    }
}
