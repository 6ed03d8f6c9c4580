package org.rastergrade.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Says what differs between two runs. */
public final class Regrade {
    private Regrade() {}

    /** A line for each student whose score changed, who is new, or who is gone. */
    public static List<String> changes(Results before, Results after) {
        Map<String, SubmissionResult> earlier = new LinkedHashMap<>();
        before.submissions().forEach(each -> earlier.put(each.id(), each));
        List<String> changes = new ArrayList<>();
        for (SubmissionResult now : after.submissions()) {
            SubmissionResult then = earlier.remove(now.id());
            if (then == null) {
                changes.add(now.identity().label() + ": new, " + score(now));
            } else if (!score(then).equals(score(now))) {
                changes.add(now.identity().label() + ": " + score(then) + " -> " + score(now));
            }
        }
        earlier.values()
                .forEach(gone ->
                        changes.add(gone.identity().label() + ": no longer among the submissions; had " + score(gone)));
        return changes;
    }

    private static String score(SubmissionResult result) {
        return Scores.outOf(result.score(), result.max());
    }
}
