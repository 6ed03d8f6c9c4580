package org.rastergrade.family.seedfill;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Input;

class SeedFillTest {
    private static final String[] GRID = {"..#..", ".g#..", "##..#"};

    private static String filled(Algorithm algorithm, Object... arguments) {
        return Trials.art(algorithm.problem(Input.of(arguments)).reference().picture());
    }

    @Test
    void aFloodKeepsToOneColourAndABoundaryFillPaintsOverOthers() {
        assertThat(filled(Trials.algorithm("flood-fill"), 0, 2, 0xFF0000, GRID)).isEqualTo("##\n#.\n");
        assertThat(filled(Trials.algorithm("boundary-fill"), 0, 2, 0xFF0000, 0, GRID))
                .isEqualTo("##\n##\n");
    }

    @Test
    void withEightNeighboursItSlipsThroughADiagonal() {
        assertThat(filled(Trials.algorithm("boundary-fill").stricter().get("eight-connected"), 0, 2, 0xFF0000, 0, GRID)
                        .lines())
                .containsExactly("##.##", "##.##", "..##.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"flood-fill", "boundary-fill"})
    void eachMistakeIsProvenWithEightNeighboursToo(String id) {
        Algorithm eight = Trials.algorithm(id).stricter().get("eight-connected");

        assertThat(eight.wrongPrograms())
                .allSatisfy(wrong ->
                        assertThat(Trials.proven(eight, wrong.program())).containsExactly(wrong.id()));
    }
}
