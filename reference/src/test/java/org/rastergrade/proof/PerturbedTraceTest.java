package org.rastergrade.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Recorder;
import org.rastergrade.trace.Trace;

/** Whatever a program draws and reports, the proofs neither fail nor explain nothing with something. */
class PerturbedTraceTest {
    private static final int ROUNDS = 6;
    private static final double[] ODD_VALUES = {0, -1, 0.5, Double.NaN, Double.POSITIVE_INFINITY, 1e300};

    @ParameterizedTest
    @MethodSource("org.rastergrade.catalogue.Catalogue#ids")
    void aProofAccountsForEveryFailureOrIsNotGiven(String id) {
        Algorithm algorithm = Trials.algorithm(id);
        Prover prover = new Prover(algorithm, new Prices(Map.of(), 0.3));
        List<Problem> problems = Trials.problems(algorithm).stream()
                .filter(each -> each.reference().plotCount() < 500)
                .toList();
        Random random = new Random(id.hashCode());

        for (int round = 0; round < ROUNDS; round++) {
            double share = round % 2 == 0 ? 1 : 0.1;
            int kind = round;
            List<Trace> traces = problems.stream()
                    .map(each ->
                            random.nextDouble() < share ? perturbed(each.reference(), kind, random) : each.reference())
                    .toList();
            Marker marker = Marker.recognising(algorithm, problems, traces, problems.size());
            Evidence evidence = new Evidence(marker.markAll(problems, traces), marker.valuesMarked());

            Optional<List<Finding>> findings = prover.explain(evidence);

            assertThat(findings.map(List::isEmpty).orElse(false))
                    .isEqualTo(evidence.failed().isEmpty());
            assertThat(findings.orElse(List.of()))
                    .allMatch(finding -> finding.message().endsWith("."));
        }
    }

    private static Trace perturbed(Trace right, int round, Random random) {
        Recorder recorder = new Recorder(Integer.MAX_VALUE);
        int plots = random.nextBoolean() ? right.plotCount() : random.nextInt(right.plotCount() + 1);
        for (int plot = 0; plot < plots; plot++) {
            boolean strays = random.nextInt(8) == 0;
            int x = strays && round > 3 ? Integer.MIN_VALUE : right.x(plot) + (strays ? random.nextInt(3) - 1 : 0);
            recorder.color(right.color(plot));
            recorder.plot(x, right.y(plot), strays && round > 1 ? odd(random) : right.intensity(plot));
        }
        for (int step = random.nextInt(2); step < right.decisionCount(); step++) {
            recorder.decision(random.nextInt(8) == 0 ? odd(random) : right.decision(step));
        }
        Ending.Kind[] kinds = Ending.Kind.values();
        return recorder.finish(
                random.nextInt(4) == 0 ? new Ending(kinds[random.nextInt(kinds.length)], "", "") : Ending.RETURNED);
    }

    private static double odd(Random random) {
        return ODD_VALUES[random.nextInt(ODD_VALUES.length)];
    }
}
