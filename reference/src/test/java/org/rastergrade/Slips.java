package org.rastergrade;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Algorithm;

/** Tries a test's own program with each of its slips, and with each pair of them. */
public final class Slips {
    private Slips() {}

    /**
     * The mixtures whose proven mistakes are not exactly the ones deserved.
     *
     * @param some each is a diagnosis id, with perhaps a '/' and a word that tells it from another of that id
     * @param program makes the program that has the given slips
     */
    public static List<String> misproven(
            String algorithmId, List<String> some, List<String> others, Function<List<String>, Object> program) {
        Algorithm algorithm = Trials.algorithm(algorithmId);
        assertThat(Trials.evidence(algorithm, program.apply(List.of())).failed())
                .isEmpty();
        List<String> wrong = new ArrayList<>();
        for (List<String> mixture : mixtures(some, others)) {
            Set<String> deserved =
                    mixture.stream().map(slip -> slip.replaceFirst("/.*", "")).collect(toSet());
            List<String> given = Trials.proven(algorithm, program.apply(mixture));

            if (!given.equals(deserved.stream().sorted().toList())) {
                wrong.add(mixture + " got " + given);
            }
        }
        return wrong;
    }

    /** No slip at all, each alone, and each of the first list with each of the second. */
    private static List<List<String>> mixtures(List<String> some, List<String> others) {
        List<List<String>> mixtures = new ArrayList<>();
        mixtures.add(List.of());
        Stream.concat(some.stream(), others.stream()).forEach(slip -> mixtures.add(List.of(slip)));
        some.forEach(first -> others.forEach(second -> mixtures.add(List.of(first, second))));
        return mixtures;
    }
}
