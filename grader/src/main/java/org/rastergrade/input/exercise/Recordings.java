package org.rastergrade.input.exercise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.RecordedAlgorithm;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.support.document.Node;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Trace;

/** Makes an algorithm of an instructor's own solution, or of what a copy of the exercise holds of it. */
final class Recordings {
    static final List<String> PROBE_KEYS = List.of("input", "expect", "hidden");

    private Recordings() {}

    static Algorithm byRunning(
            Shape shape,
            List<CaseList.Entry> entries,
            FurtherInputs further,
            Function<List<Input>, List<Trace>> solution) {
        List<Input> inputs = new ArrayList<>();
        entries.forEach(entry -> inputs.add(entry.input()));
        inputs.addAll(further.probes());
        inputs.addAll(further.fresh());
        List<Trace> traces = solution.apply(inputs);
        Map<Input, Trace> recorded = new HashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            Ending ending = traces.get(i).ending();
            if (ending.returned()) {
                recorded.put(inputs.get(i), traces.get(i));
            } else if (i < entries.size()) {
                throw entries.get(i)
                        .source()
                        .error("on " + shape.describe(inputs.get(i)) + " the reference " + ending.describe());
            }
        }
        return new RecordedAlgorithm(shape, recorded, further.probes(), further.fresh());
    }

    static Algorithm inFile(Shape shape, List<CaseList.Entry> entries, Node root) {
        Map<Input, Trace> recorded = new HashMap<>();
        for (CaseList.Entry entry : entries) {
            Node expect = entry.source()
                    .get("expect")
                    .orElseThrow(() ->
                            entry.source().error("without 'algorithm' or 'reference', every case needs 'expect'"));
            recorded.putIfAbsent(entry.input(), new Expectation(expect).trace());
        }
        List<Input> probes = new ArrayList<>();
        List<Input> fresh = new ArrayList<>();
        for (Node probe : root.get("probes").map(Node::items).orElse(List.of())) {
            Input input = Inputs.read(shape, probe.withKeys(PROBE_KEYS).require("input"));
            recorded.putIfAbsent(input, new Expectation(probe.require("expect")).trace());
            (probe.get("hidden").map(Node::flag).orElse(false) ? fresh : probes).add(input);
        }
        return new RecordedAlgorithm(shape, recorded, probes, fresh);
    }
}
