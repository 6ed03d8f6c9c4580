package org.rastergrade.assess.explain;

import java.util.List;
import org.rastergrade.proof.Prices;
import org.rastergrade.run.protocol.SourceFile;

/**
 * Mistakes that together account for every failure.
 *
 * @param repaired the files that a repair changes; none without one
 * @param passes whether the program passes every case with those files
 */
public record Explanation(List<Charge> charges, List<SourceFile> repaired, boolean passes) {
    public static final Explanation NOTHING_FAILED = new Explanation(List.of(), List.of(), true);

    double percent(Prices prices) {
        return charges.stream()
                .mapToDouble(charge -> prices.percent(charge.finding()))
                .sum();
    }
}
