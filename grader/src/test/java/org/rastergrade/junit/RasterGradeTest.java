package org.rastergrade.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.rastergrade.catalogue.Catalogue;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

class RasterGradeTest {
    static class Endless implements LineRasterizer {
        @Override
        public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
            out.plot(x0, y0);
            for (int x = x0; x != x1 + 1; x = x0) {
                out.color(0);
            }
        }
    }

    private static List<DynamicTest> tests(Stream<DynamicNode> groups) {
        return groups.flatMap(group -> ((DynamicContainer) group).getChildren())
                .map(DynamicTest.class::cast)
                .toList();
    }

    @Test
    void aCorrectClassPassesANamedTestForEachPublicCaseAndRule() throws Throwable {
        List<DynamicTest> tests = tests(RasterGrade.tests(
                "bresenham-line",
                Catalogue.find("bresenham-line").orElseThrow().solution().getClass()));

        for (DynamicTest test : tests) {
            test.getExecutable().execute();
        }
        assertThat(tests)
                .extracting(DynamicTest::getDisplayName)
                .hasSize(115)
                .startsWith("worked example")
                .contains("integer arithmetic only");
    }

    @Test
    void anEndlessLoopFailsWithTheDiagnosisAndTheGrid() {
        DynamicTest test = tests(RasterGrade.tests("bresenham-line", Endless.class, "worked example"))
                .get(0);

        assertThatThrownBy(test.getExecutable()::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("never-ends", "# matched", "RasterGradeTest.java:");
    }
}
