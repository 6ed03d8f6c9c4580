package org.rastergrade.judge;

import java.nio.IntBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.sandbox.protocol.Execution;
import org.rastergrade.sandbox.protocol.Site;
import org.rastergrade.trace.Pixel;

/**
 * One input, and all that may be shown of it. Never a hidden case.
 *
 * @param name the case's name, or empty for a probe
 * @param blame the line that made the first wrong call, or where the program was stopped
 */
public record Exhibit(String name, Observation observation, Optional<Site> blame, String printed) {
    static Exhibit of(String name, Observation observation, Execution execution, List<String> files) {
        Optional<Site> blame =
                observation.passed() ? Optional.empty() : Site.decode(blame(observation, execution), files);
        return new Exhibit(name, observation, blame, execution.printed());
    }

    private static int blame(Observation observation, Execution execution) {
        if (!observation.returned()) {
            return execution.endSite();
        }
        Set<Pixel> wrong =
                new HashSet<>(observation.drawn().differences(observation.expected(), observation.tolerance()));
        int wrongStep = observation.decisionCredit() == 1
                ? -1
                : observation
                        .walk()
                        .firstDifference(observation.trace())
                        .orElse(observation.walk().brokenTie().orElse(-1));
        IntBuffer sites = execution.callSites();
        int plots = 0;
        int decisions = 0;
        for (int call = 0; call < sites.limit(); call++) {
            int site = sites.get(call);
            if (site < 0
                    ? decisions++ == wrongStep
                    : wrong.contains(observation.trace().pixel(plots++))) {
                return site < 0 ? ~site : site;
            }
        }
        return 0;
    }
}
