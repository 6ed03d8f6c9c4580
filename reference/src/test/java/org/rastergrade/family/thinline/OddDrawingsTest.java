package org.rastergrade.family.thinline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.proof.Finding;
import org.rastergrade.proof.Prices;
import org.rastergrade.proof.Prover;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Recorder;
import org.rastergrade.trace.Trace;

/** What must hold for every algorithm that is built on a thin line or shades one. */
class OddDrawingsTest {
    private static final int[] COORDINATES = {Integer.MIN_VALUE, Integer.MIN_VALUE + 1, -1, 0, 1, 12, Integer.MAX_VALUE
    };
    private static final double[] INTENSITIES = {
        Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, -1, 0, 0.5, 1, 1e300
    };

    static List<String> ids() {
        return List.of(
                "supersampled-line",
                "slope-intensity-line",
                "coverage-line",
                "wu-line",
                "styled-line",
                "polyline",
                "line-list");
    }

    /** Marks what {@code drawing} makes of each input, and returns the findings. Something must fail. */
    private static Optional<List<Finding>> explain(String id, Function<Problem, Trace> drawing) {
        Algorithm algorithm = Trials.algorithm(id);
        List<Problem> problems = Trials.problems(algorithm);
        Evidence evidence = new Evidence(
                Marker.pixelsOnly(algorithm)
                        .markAll(problems, problems.stream().map(drawing).toList()),
                false);
        assertThat(evidence.failed()).isNotEmpty();
        return new Prover(algorithm, new Prices(Map.of(), 0)).explain(evidence);
    }

    private static Trace plotting(List<Pixel> pixels) {
        Recorder recorder = new Recorder(pixels.size());
        pixels.forEach(pixel -> recorder.plot(pixel.x(), pixel.y()));
        return recorder.finish(Ending.RETURNED);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void absurdPlotsAreMarkedAndNotExplained(String id) {
        Random random = new Random(1);
        Ending.Kind[] endings = Ending.Kind.values();

        assertThat(explain(id, problem -> {
                    Recorder recorder = new Recorder(Integer.MAX_VALUE);
                    for (Pixel pixel : problem.reference().pixels()) {
                        recorder.color(random.nextInt(2) * random.nextInt());
                        recorder.plot(
                                pixel.x(),
                                pixel.y() + random.nextInt(2),
                                INTENSITIES[random.nextInt(INTENSITIES.length)]);
                        recorder.plot(
                                COORDINATES[random.nextInt(COORDINATES.length)],
                                COORDINATES[random.nextInt(COORDINATES.length)]);
                    }
                    return recorder.finish(
                            random.nextBoolean()
                                    ? Ending.RETURNED
                                    : new Ending(endings[random.nextInt(endings.length)], "", ""));
                }))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void stubsAreNotExplained(String id) {
        assertThat(explain(id, problem -> Trace.EMPTY)).isEmpty();
        assertThat(explain(id, problem -> new Recorder(0).finish(new Ending(Ending.Kind.THREW, "to do", ""))))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void endPointsAloneAreNotExplained(String id) {
        assertThat(explain(id, problem -> {
                    List<Pixel> ends = new ArrayList<>();
                    for (double[] stroke : problem.shape().outline(problem.input())) {
                        ends.add(new Pixel((int) stroke[0], (int) stroke[1]));
                        ends.add(new Pixel((int) stroke[2], (int) stroke[3]));
                    }
                    return plotting(ends);
                }))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void filledBoxesAreNotExplained(String id) {
        assertThat(explain(id, problem -> {
                    List<Pixel> box = new ArrayList<>();
                    for (double[] stroke : problem.shape().outline(problem.input())) {
                        for (int x = (int) Math.min(stroke[0], stroke[2]); x <= Math.max(stroke[0], stroke[2]); x++) {
                            for (int y = (int) Math.min(stroke[1], stroke[3]);
                                    y <= Math.max(stroke[1], stroke[3]) && box.size() < 5_000;
                                    y++) {
                                box.add(new Pixel(x, y));
                            }
                        }
                    }
                    return plotting(box);
                }))
                .isEmpty();
    }
}
