package org.rastergrade.assess.judge;

import static org.rastergrade.run.protocol.Operation.FRACTION_ADDED_UP;
import static org.rastergrade.run.protocol.Operation.FRACTION_MADE_WHOLE;
import static org.rastergrade.run.protocol.Operation.REAL_DIVISION;
import static org.rastergrade.run.protocol.Operation.ROOT;
import static org.rastergrade.run.protocol.Operation.SINE_OR_COSINE;
import static org.rastergrade.run.protocol.Operation.WHOLE_DIVISION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.run.protocol.Operation;

/** What a program's calls, taken together, show of its method. Where they leave a doubt, the program has the benefit. */
record DrawingMethod(List<Execution> executions) {
    /** Calls with fewer decision values, or with many more, are too short or too long to tell a formula by. */
    private static final int LEAST_VALUES = 8;

    private static final int MOST_VALUES = 100;

    /** More than the ends of a line, or the points where a circle meets its axes. */
    private static final int LEAST_PIXELS = 5;

    boolean isShown() {
        long drawings = executions.stream()
                .map(Execution::trace)
                .filter(trace -> trace.ending().returned() && trace.picture().size() >= LEAST_PIXELS)
                .count();
        return 2 * drawings > executions.size();
    }

    /** Fixed-point numbers and exact fractions are as good as a float. */
    boolean followsSlope() {
        return did(FRACTION_MADE_WHOLE) || did(WHOLE_DIVISION) || (did(REAL_DIVISION) && did(FRACTION_ADDED_UP));
    }

    boolean takesRoot() {
        return did(ROOT);
    }

    /** A rotation may have its sine and cosine written out as numbers. */
    boolean turnsByAngle() {
        return did(SINE_OR_COSINE) || (did(FRACTION_MADE_WHOLE) && !did(ROOT));
    }

    /** The site at which decision values are computed afresh. Small numbers hide that, so a third of the calls will do. */
    Optional<Integer> closedFormula() {
        int telling = 0;
        List<Integer> sites = new ArrayList<>();
        for (Execution each : executions) {
            if (each.trace().decisionCount() >= LEAST_VALUES && each.trace().decisionCount() <= MOST_VALUES) {
                telling++;
                sites.add(each.workings().closedFormula());
            }
        }
        sites.removeIf(site -> site == 0);
        return 3 * sites.size() > telling ? Optional.of(sites.get(0)) : Optional.empty();
    }

    private boolean did(Operation operation) {
        return executions.stream().anyMatch(each -> each.workings().operations().contains(operation));
    }
}
