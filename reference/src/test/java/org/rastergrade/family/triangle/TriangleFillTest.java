package org.rastergrade.family.triangle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.trace.Pixel;

class TriangleFillTest {
    /** Java 2D counts a point on an edge as inside where the shape lies towards greater x, or on a level edge towards greater y. */
    @Test
    void theListingFollowsTheTopLeftRuleOfJava2d() {
        for (Problem problem : Trials.problems(Trials.algorithm("triangle-fill"))) {
            java.awt.Polygon flipped = new java.awt.Polygon();
            TriangleShape.corners(problem.input()).forEach(corner -> flipped.addPoint(corner.x(), -corner.y()));
            for (int cell = 0; cell < 50 * 50; cell++) {
                Pixel pixel = new Pixel(cell % 50 - 25, cell / 50 - 25);

                assertThat(problem.reference().picture().contains(pixel))
                        .as("%s at %s", problem.describe(), pixel)
                        .isEqualTo(flipped.contains(pixel.x() + 1e-4, -pixel.y() + 1e-8));
            }
        }
    }

    @Test
    void theTopLeftRuleIsProvenWhereItIsRequired() {
        Algorithm strict = Trials.algorithm("triangle-fill").stricter().get("top-left");

        assertThat(strict.wrongPrograms())
                .allSatisfy(wrong ->
                        assertThat(Trials.proven(strict, wrong.program())).containsExactly(wrong.id()));
    }
}
