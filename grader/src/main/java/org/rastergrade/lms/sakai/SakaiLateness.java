package org.rastergrade.lms.sakai;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.rastergrade.assess.adjustment.LmsTiming;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.lms.platform.ClassTimings;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;

/** Works out which of the words in Sakai's sheet means "late", in whatever language they are. */
final class SakaiLateness {
    static final Pattern LATE = Pattern.compile("(?i)late|yes|true");
    private static final Pattern ON_TIME = Pattern.compile("(?i)on time|no|false|a tiempo");

    private SakaiLateness() {}

    static ClassTimings of(List<Identity> identities, Assignment.Terms terms) {
        // Sakai has one deadline for all, so the earliest submission is punctual if any is.
        TreeMap<Instant, String> wordsByTime = new TreeMap<>();
        for (Identity each : identities) {
            Origin origin = each.origin();
            if (!origin.punctuality().isEmpty() && !origin.submitted().isEmpty()) {
                wordsByTime.put(OffsetDateTime.parse(origin.submitted()).toInstant(), origin.punctuality());
            }
        }
        if (wordsByTime.isEmpty() || terms.due().isEmpty()) {
            return new ClassTimings(Map.of(), List.of());
        }
        String firstWord = wordsByTime.firstEntry().getValue();
        boolean firstIsPunctual = new HashSet<>(wordsByTime.values()).size() > 1
                || !wordsByTime.firstKey().isAfter(terms.due().get());
        Map<String, LmsTiming> timings = new HashMap<>();
        for (Identity each : identities) {
            String word = each.origin().punctuality();
            if (LATE.matcher(word).matches()) {
                timings.put(each.id(), LmsTiming.of(LmsTiming.Verdict.LATE));
            } else if (ON_TIME.matcher(word).matches() || (firstIsPunctual && word.equals(firstWord))) {
                timings.put(each.id(), LmsTiming.of(LmsTiming.Verdict.ON_TIME));
            } else if (firstIsPunctual && wordsByTime.containsValue(word)) {
                timings.put(each.id(), LmsTiming.of(LmsTiming.Verdict.LATE));
            }
        }
        return new ClassTimings(timings, List.of());
    }
}
