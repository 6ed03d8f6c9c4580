package org.rastergrade.flaw;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;

/** Tries a test's own program with each of its slips, and with each pair of them. */
public final class Slips {
    private Slips() {}

    /**
     * The mixtures whose first two diagnoses are not exactly the ones deserved.
     *
     * @param slips each is a diagnosis id, with perhaps a '/' and a word that tells it from another of that id
     * @param program makes the program that has the given slips
     */
    public static List<String> misdiagnosed(
            String algorithmId, List<List<String>> slips, Function<List<String>, Object> program) {
        Algorithm algorithm = Trials.algorithm(algorithmId);
        List<String> wrong = new ArrayList<>();
        for (List<String> mixture : slips) {
            Set<String> deserved =
                    mixture.stream().map(slip -> slip.replaceFirst("/.*", "")).collect(toSet());
            List<String> given = Trials.diagnosisIds(algorithm, program.apply(mixture));
            // A line that lacks an end also draws nothing for a single point.
            List<String> first = given.stream()
                    .filter(id -> !id.equals("zero-length")
                            || !deserved.contains("endpoint-missing")
                            || deserved.contains(id))
                    .limit(2)
                    .toList();
            if (!Set.copyOf(first).equals(deserved)) {
                wrong.add(mixture + " got " + given);
            }
        }
        return wrong;
    }

    /** No slip at all, each alone, and each of the first list with each of the second. */
    public static List<List<String>> mixtures(List<String> some, List<String> others) {
        List<List<String>> mixtures = new ArrayList<>();
        mixtures.add(List.of());
        Stream.concat(some.stream(), others.stream()).forEach(slip -> mixtures.add(List.of(slip)));
        some.forEach(first -> others.forEach(second -> mixtures.add(List.of(first, second))));
        return mixtures;
    }
}
