package org.rastergrade.proof;

import java.util.Map;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.MistakeSize;

/**
 * What mistakes cost, in percent of an exercise's points.
 *
 * @param costs the exercise's own prices, by the id of a size or of a mistake
 * @param decisionShare the part of each case that its decision values earn, from 0 to 1
 */
public record Prices(Map<String, Double> costs, double decisionShare) {
    /** Drawing one mirror image alone costs this many gaps: 50% at the default price. */
    private static final double GAPS_FOR_ALL_IMAGES = 5.0 / 3;

    public double percent(MistakeSize size) {
        return costs.getOrDefault(size.id(), (double) size.defaultPercent());
    }

    public double percent(Mistake mistake) {
        Double own = costs.get(mistake.id());
        if (own != null) {
            return own;
        }
        boolean byShare = decisionShare > 0
                && mistake.size() == MistakeSize.GAP
                && ValueMistakes.PRICED_BY_SHARE.stream()
                        .anyMatch(each -> each.id().equals(mistake.id()));
        return byShare ? 100 * decisionShare : percent(mistake.size());
    }

    public double percent(Finding finding) {
        boolean scaledUp = finding.proof() == Finding.Proof.MIRROR_IMAGES
                && !costs.containsKey(finding.mistake().id());
        return percent(finding.mistake()) * finding.share() * (scaledUp ? GAPS_FOR_ALL_IMAGES : 1);
    }

    /** The same with the default prices. Which mistake was made must not depend on what an instructor charges for it. */
    public Prices standard() {
        return new Prices(Map.of(), decisionShare);
    }
}
