package org.rastergrade.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Words;
import org.rastergrade.algorithm.WrongProgram;

/** What must hold for every algorithm. */
class CatalogueTest {
    static List<String> ids() {
        return Catalogue.ids();
    }

    static Stream<Arguments> correctPrograms() {
        return Catalogue.all().stream().flatMap(algorithm -> {
            Map<String, Object> programs = new TreeMap<>(algorithm.variants());
            programs.put("the reference", algorithm.solution());
            algorithm.conventions().forEach(convention -> programs.put(convention.name(), convention.solution()));
            return programs.entrySet().stream()
                    .map(each -> Arguments.of(algorithm.id(), Named.of(each.getKey(), each.getValue())));
        });
    }

    static Stream<Arguments> wrongPrograms() {
        return Catalogue.all().stream()
                .flatMap(algorithm -> algorithm.wrongPrograms().stream()
                        .map(mistake -> Arguments.of(algorithm.id(), Named.of(mistake.description(), mistake))));
    }

    @ParameterizedTest
    @MethodSource("correctPrograms")
    void aCorrectProgramFailsNothing(String id, Object program) {
        assertThat(Trials.evidence(Trials.algorithm(id), program).failed().stream()
                        .map(Words::sentence))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("wrongPrograms")
    void aKnownMistakeIsProvenAndNothingElse(String id, WrongProgram wrong) {
        assertThat(Trials.proven(Trials.algorithm(id), wrong.program()))
                .as("%s: %s", id, wrong.description())
                .containsExactly(wrong.id());
    }

    @ParameterizedTest
    @MethodSource("ids")
    void generatorsAndProbesMakeOnlyInputsThatAFileCouldHold(String id) {
        Algorithm algorithm = Trials.algorithm(id);
        int arguments = algorithm.shape().fields().stream()
                .mapToInt(field -> field.type().argumentCount())
                .sum();

        assertThat(Trials.problems(algorithm)).allSatisfy(problem -> {
            assertThat(algorithm.shape().objection(problem.input())).isEmpty();
            assertThat(problem.input().arguments()).hasSize(arguments);
            assertThat(problem.reference().ending().returned()).isTrue();
        });
    }

    @Test
    void idsAreUnique() {
        assertThat(Catalogue.ids()).doesNotHaveDuplicates();
    }
}
