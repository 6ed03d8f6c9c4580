package org.rastergrade.assess.judge;

import java.nio.IntBuffer;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.run.protocol.Workings;

/**
 * All the words that a program produced during the hidden cases, any of which could spell out an input. They are taken out
 * of its executions as these arrive, so nothing that explains, prices or shows a mistake ever has them. Only the notes for
 * the instructor may read them here, which {@code ArchitectureTest} enforces.
 */
public final class HiddenText {
    private final List<Execution> asTheyCame;
    private final List<Execution> sealed;

    /** @param trustsSites whether the grader found the lines itself. A harness is told them by the program's own process. */
    HiddenText(List<Execution> executions, int publicCount, boolean trustsSites) {
        asTheyCame = executions;
        sealed = IntStream.range(0, executions.size())
                .mapToObj(i -> i < publicCount ? executions.get(i) : withoutText(executions.get(i), trustsSites))
                .toList();
    }

    /** Every part is named here, so that a new one cannot come through unseen. */
    private static Execution withoutText(Execution execution, boolean trustsSites) {
        Workings workings = execution.workings();
        IntUnaryOperator site = number -> trustsSites || number == 0 ? number : Site.UNNAMED;
        return new Execution(
                execution.trace().endedBy(execution.trace().ending().inOurOwnWords()),
                trustsSites ? execution.callSites() : IntBuffer.allocate(0),
                execution.steps(),
                execution.spent(),
                "",
                0,
                new Workings(
                        site.applyAsInt(workings.realArithmetic()),
                        site.applyAsInt(workings.realUse()),
                        site.applyAsInt(workings.root()),
                        site.applyAsInt(workings.closedFormula()),
                        workings.operations(),
                        ""));
    }

    /** Those of all cases, the hidden ones without their text. */
    List<Execution> sealedExecutions() {
        return sealed;
    }

    /** Those of all cases, with their text. */
    public List<Execution> forTheInstructor() {
        return asTheyCame;
    }
}
