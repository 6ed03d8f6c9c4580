package org.rastergrade.results;

import java.util.List;

/**
 * What an LMS download says of a submission. A text that it does not give is empty.
 *
 * @param key the id that the download shares with the gradebook
 * @param otherKeys what the key could also be, where a file's name can be read in more than one way
 * @param submitted an ISO 8601 time, with an offset only if the download has one
 * @param late whether the LMS itself marks it as late
 * @param entry the name in the download that feedback must echo
 * @param members the ids or names of a group's members, where the download lists them
 * @param comment what the instructor has written to the student, where returning feedback would replace it
 */
public record Origin(
        String key,
        List<String> otherKeys,
        String username,
        String submitted,
        boolean late,
        String entry,
        List<String> members,
        String comment) {
    public static final Origin NONE = of("", "", "", "");

    public static Origin of(String key, String username, String submitted, String entry) {
        return new Origin(key, List.of(), username, submitted, false, entry, List.of(), "");
    }

    public Origin submittedAt(String time) {
        return new Origin(key, otherKeys, username, time, late, entry, members, comment);
    }
}
