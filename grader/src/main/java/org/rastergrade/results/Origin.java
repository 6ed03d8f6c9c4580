package org.rastergrade.results;

import java.util.List;

/**
 * What an LMS download says of a submission. A text that it does not give is empty.
 *
 * @param key the id that the download shares with the gradebook
 * @param submitted an ISO 8601 time, with an offset only if the download has one
 * @param late whether the LMS itself marks it as late
 * @param entry the name in the download that feedback must echo
 * @param members the ids or names of a group's members, where the download lists them
 */
public record Origin(String key, String username, String submitted, boolean late, String entry, List<String> members) {
    public static final Origin NONE = new Origin("", "", "", false, "", List.of());
}
