package org.rastergrade;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Generator;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.catalogue.Catalogue;
import org.rastergrade.proof.Finding;
import org.rastergrade.proof.Prices;
import org.rastergrade.proof.Prover;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** Marks and diagnoses trusted programs in this process, the way that the grader does with a submission's traces. */
public final class Trials {
    private static final int PER_GENERATOR = 8;
    private static final int SIZE = 20;

    private Trials() {}

    public static Algorithm algorithm(String id) {
        return Catalogue.find(id).orElseThrow();
    }

    /** The probes, and then some inputs from each generator. */
    public static List<Problem> problems(Algorithm algorithm) {
        List<Input> inputs = new ArrayList<>(algorithm.shape().probes());
        Random random = new Random(1);
        for (Generator generator : algorithm.shape().generators().values()) {
            for (int index = 0; index < PER_GENERATOR; index++) {
                inputs.add(generator.next(random, index, SIZE));
            }
        }
        return inputs.stream().map(algorithm::problem).toList();
    }

    public static Evidence evidence(Algorithm algorithm, Object program) {
        List<Problem> problems = problems(algorithm);
        List<Trace> traces =
                problems.stream().map(problem -> problem.run(program)).toList();
        Marker marker = Marker.recognising(algorithm, problems, traces, problems.size());
        return new Evidence(marker.markAll(problems, traces), marker.valuesMarked());
    }

    /** The ids of the mistakes that are proven of a program, in the order of the alphabet. None where nothing is. */
    public static List<String> proven(Algorithm algorithm, Object program) {
        return findings(algorithm, program).stream()
                .map(finding -> finding.mistake().id())
                .sorted()
                .toList();
    }

    public static List<Finding> findings(Algorithm algorithm, Object program) {
        Evidence evidence = evidence(algorithm, program);
        return new Prover(algorithm, new Prices(Map.of(), evidence.decisionsMarked() ? 0.3 : 0))
                .explain(evidence)
                .orElse(List.of());
    }

    public static Trace trace(String id, Object... arguments) {
        return algorithm(id).problem(Input.of(arguments)).reference();
    }

    /** The picture as rows of '#' and '.', the highest row first, cut to its bounds. */
    public static String art(Picture picture) {
        IntSummaryStatistics xs = picture.pixels().stream().mapToInt(Pixel::x).summaryStatistics();
        IntSummaryStatistics ys = picture.pixels().stream().mapToInt(Pixel::y).summaryStatistics();
        StringBuilder art = new StringBuilder();
        for (int y = ys.getMax(); y >= ys.getMin(); y--) {
            for (int x = xs.getMin(); x <= xs.getMax(); x++) {
                art.append(picture.contains(x, y) ? '#' : '.');
            }
            art.append('\n');
        }
        return art.toString();
    }
}
