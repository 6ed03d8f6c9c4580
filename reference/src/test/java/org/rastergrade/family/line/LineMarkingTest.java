package org.rastergrade.family.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rastergrade.Trials;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Marker;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.proof.Finding;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.trace.Trace;

class LineMarkingTest {
    private static final Algorithm BRESENHAM = Trials.algorithm("bresenham-line");
    private static final Problem WORKED = BRESENHAM.problem(Input.of(9, 18, 14, 22));
    private static final Problem TIES = BRESENHAM.problem(Input.of(0, 1, 6, 4));

    private static double credit(boolean pinned, double... values) {
        return new Marker(BRESENHAM, LineConvention.CLASSIC.convention(), pinned, true)
                .mark(WORKED, WORKED.reference().withDecisions(values))
                .decisionCredit();
    }

    private static Object wrongProgram(String id) {
        return BRESENHAM.wrongPrograms().stream()
                .filter(wrong -> wrong.id().equals(id))
                .findFirst()
                .orElseThrow()
                .program();
    }

    @Test
    void oneSlipIsChargedOnce() {
        assertThat(credit(false, 3, 1, 0, 8, 6)).isEqualTo(0.8);
    }

    @Test
    void oneUnusedValueIsFreeAndTwoAreNot() {
        assertThat(credit(false, 3, 1, -1, 7, 5, 99)).isEqualTo(1);
        assertThat(credit(false, 3, 1, -1, 7, 5, 3, 1)).isLessThan(1);
    }

    @Test
    void aNegatedVariablePassesUnlessTheConventionIsPinned() {
        assertThat(credit(false, -3, -1, 1, -7, -5)).isEqualTo(1);
        assertThat(credit(true, -3, -1, 1, -7, -5)).isZero();
    }

    @Test
    void theOtherTieRuleKeepsItsPixelsUnderAPinnedConvention() {
        Trace straightOnTies = TIES.run(LineConvention.IMPLICIT).withDecisions(new double[] {0, 6, 0, 6, 0, 6});

        Observation pinned =
                new Marker(BRESENHAM, LineConvention.CLASSIC.convention(), true, true).mark(TIES, straightOnTies);
        Observation free =
                new Marker(BRESENHAM, LineConvention.CLASSIC.convention(), false, true).mark(TIES, straightOnTies);

        assertThat(pinned.pixelsRight()).isTrue();
        assertThat(pinned.passed()).isFalse();
        assertThat(free.passed()).isTrue();
    }

    @Test
    void drawingBothPixelsOfATieIsWrong() {
        LineRasterizer both = (x0, y0, x1, y1, out) -> {
            LineConvention.CLASSIC.drawLine(x0, y0, x1, y1, out);
            LineConvention.IMPLICIT.drawLine(x0, y0, x1, y1, out);
        };
        assertThat(Marker.pixelsOnly(BRESENHAM).mark(TIES, TIES.run(both)).extra())
                .hasSize(3);
    }

    @Test
    void aProgramMustKeepToOneForm() {
        LineRasterizer fickle = (x0, y0, x1, y1, out) ->
                (x1 % 2 == 0 ? LineConvention.CLASSIC : LineConvention.ERROR).drawLine(x0, y0, x1, y1, out);
        assertThat(Trials.evidence(BRESENHAM, fickle).failed()).isNotEmpty();
    }

    @ParameterizedTest
    @EnumSource(LineConvention.class)
    void eachConventionIsRecognisedByName(LineConvention convention) {
        List<Problem> problems = Trials.problems(BRESENHAM);
        List<Trace> traces =
                problems.stream().map(problem -> problem.run(convention)).toList();

        assertThat(Marker.recognising(BRESENHAM, problems, traces, problems.size())
                        .convention())
                .isEqualTo(convention.convention());
    }

    @Property(seed = "21", tries = 300)
    void floatDriftIsAllowedFor(
            @ForAll @IntRange(min = 300, max = 3000) int dx, @ForAll @IntRange(min = -3000, max = 3000) int dy) {
        Algorithm dda = Trials.algorithm("dda-line");
        Problem problem = dda.problem(Input.of(0, 0, dx, dy));

        assertThat(Marker.pixelsOnly(dda)
                        .mark(problem, problem.run(dda.variants().get("in float")))
                        .passed())
                .isTrue();
    }

    @Test
    void aWrongUpdateIsExplainedWithTheStudentsNumbers() {
        assertThat(Trials.findings(BRESENHAM, wrongProgram("wrong-increment")))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("A diagonal step changes", "decision value at step 3 was 3 instead of -3");
    }

    @Test
    void aPathThatMissesItsEndIsReadFromWhereItBegan() {
        Trace trace = WORKED.run(wrongProgram("initial-decision"));

        Walk walk = BRESENHAM.walk(WORKED, trace, LineConvention.CLASSIC.convention(), false);

        assertThat(trace.decision(0)).isEqualTo(25);
        assertThat(walk.expected(0)).isEqualTo(3);
    }
}
