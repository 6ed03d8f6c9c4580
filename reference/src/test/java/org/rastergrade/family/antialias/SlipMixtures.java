package org.rastergrade.family.antialias;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rastergrade.Trials;

/** Tries a test's own program with each of its slips, and with pairs of them. A slip is named by the id that it deserves. */
final class SlipMixtures {
    private SlipMixtures() {}

    /** What is proven wrongly of no slip at all, of each alone, and of each of the first list with each of the second. */
    static List<String> misproven(
            String algorithmId, List<String> some, List<String> others, Function<List<String>, Object> program) {
        List<List<String>> mixtures = new ArrayList<>(List.of(List.of()));
        Stream.concat(some.stream(), others.stream()).forEach(slip -> mixtures.add(List.of(slip)));
        some.forEach(first -> others.forEach(second -> mixtures.add(List.of(first, second))));
        List<String> wrong = new ArrayList<>();
        for (List<String> mixture : mixtures) {
            List<String> proven = Trials.proven(Trials.algorithm(algorithmId), program.apply(mixture));
            if (!proven.equals(mixture.stream().sorted().toList())) {
                wrong.add(mixture + " got " + proven);
            }
        }
        assertThat(Trials.evidence(Trials.algorithm(algorithmId), program.apply(List.of()))
                        .failed())
                .isEmpty();
        return wrong;
    }
}
