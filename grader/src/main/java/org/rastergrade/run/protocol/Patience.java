package org.rastergrade.run.protocol;

import org.rastergrade.trace.Trace;

/**
 * Shortens the wait for a program that keeps running away, provided that it is frugal wherever it does come to an end.
 * It goes by counts alone, so it acts alike on every machine.
 */
public final class Patience {
    private static final int CALLS_TO_JUDGE_BY = 8;
    private static final int CUT = 10;
    private static final int MARGIN = 4;

    private int runaways;
    private int returns;
    private boolean frugal = true;

    public Call grant(Call call) {
        boolean isHopeless = frugal && runaways >= CALLS_TO_JUDGE_BY && returns >= CALLS_TO_JUDGE_BY;
        return isHopeless ? call.limitedTo(call.maxSteps() / CUT, call.maxPlots() / CUT) : call;
    }

    public void note(Call call, Execution execution) {
        Trace trace = execution.trace();
        if (trace.ending().ranAway()) {
            runaways++;
        } else if (trace.ending().returned()) {
            returns++;
            frugal &= CUT * MARGIN * execution.spent() <= call.maxSteps()
                    && CUT * trace.plotCount() <= call.maxPlots() * 3 / MARGIN;
        }
    }
}
