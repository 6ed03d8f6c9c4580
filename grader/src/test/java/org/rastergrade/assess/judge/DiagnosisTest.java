package org.rastergrade.assess.judge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastergrade.Corpus;
import org.rastergrade.Fixtures;

/** One mistake that spoils many kinds of input is named alone, and its symptoms are not. */
class DiagnosisTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x += xInc; y += xInc;             | 0 | wrong-increment
        x += yInc; y += xInc;             | 0 | wrong-increment
        x += xInc; y -= yInc;             | 0 | wrong-increment
        x += xInc; y += yInc;             | 1 | update-order
        """)
    void aStraightButWrongDdaLineIsNamed(String step, int headStart, String id) {
        String source = Fixtures.line(
                "int dx = x1 - x0, dy = y1 - y0, n = Math.max(Math.abs(dx), Math.abs(dy)), ahead = " + headStart + ";"
                        + " double xInc = dx / (double) Math.max(n, 1), yInc = dy / (double) Math.max(n, 1), x = x0, y = y0;"
                        + " if (n == Math.abs(dx)) y += ahead * yInc; else x += ahead * xInc;"
                        + " for (int i = 0; i <= n; i++) { out.plot((int) Math.round(x), (int) Math.round(y)); " + step
                        + " }");

        assertThat(Fixtures.ids(Fixtures.grade("dda-line", source))).containsExactly(id);
    }

    @Test
    void unsortedCrossingsAreNotBlamedOnTheOutline() {
        Corpus.Sample fill = Corpus.samples().stream()
                .filter(each -> each.name().equals("b-active-edges.java"))
                .findFirst()
                .orElseThrow();
        String unsorted = fill.edits().get(0).applyTo(fill.source()).orElseThrow();

        assertThat(Fixtures.ids(Fixtures.grade("polygon-fill", unsorted))).containsExactly("unsorted-crossings");
    }
}
