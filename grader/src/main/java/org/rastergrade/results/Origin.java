package org.rastergrade.results;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonPOJOBuilder;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What an LMS says of a submission. A text that it does not give is empty.
 *
 * @param key the id that the download shares with the gradebook
 * @param otherKeys what the key could also be, where a file's name can be read in more than one way
 * @param submitted an ISO 8601 time, with an offset only if the download has one
 * @param late whether the LMS itself marks it as late
 * @param entry the name in the download that feedback must echo
 * @param members the ids or names of a group's members
 * @param memberNames the name that goes with a member's id
 * @param comment what the instructor has written to the student, where returning feedback would replace it
 * @param punctuality the LMS's word for late or on time, in the instructor's language
 * @param feedbackFolder the download's translated name for the folder of returned files
 * @param memberOf the id of the group's submission, in the result of a member who has an override of their own
 * @param blank whether it is certain that nothing at all was handed in
 */
@JsonDeserialize(builder = Origin.Builder.class)
public record Origin(
        String key,
        List<String> otherKeys,
        String username,
        String submitted,
        boolean late,
        String entry,
        List<String> members,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> memberNames,
        String comment,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String punctuality,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String feedbackFolder,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String memberOf,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean blank) {
    public static final Origin NONE = new Builder().build();

    /** False where the submission's id is only what somebody typed, such as a folder's name. */
    @JsonIgnore
    public boolean isFromLms() {
        return !key.isEmpty() || !entry.isEmpty();
    }

    public Builder toBuilder() {
        return new Builder()
                .key(key)
                .otherKeys(otherKeys)
                .username(username)
                .submitted(submitted)
                .late(late)
                .entry(entry)
                .members(members)
                .memberNames(memberNames)
                .comment(comment)
                .punctuality(punctuality)
                .feedbackFolder(feedbackFolder)
                .memberOf(memberOf)
                .blank(blank);
    }

    /** What is not set stays empty, also when an older results file is read. */
    @JsonPOJOBuilder(withPrefix = "")
    public static final class Builder {
        private String key = "";
        private List<String> otherKeys = List.of();
        private String username = "";
        private String submitted = "";
        private boolean late;
        private String entry = "";
        private List<String> members = List.of();
        private Map<String, String> memberNames = Map.of();
        private String comment = "";
        private String punctuality = "";
        private String feedbackFolder = "";
        private String memberOf = "";
        private boolean blank;

        public Builder key(String value) {
            key = requireNonNull(value);
            return this;
        }

        public Builder otherKeys(List<String> value) {
            otherKeys = List.copyOf(value);
            return this;
        }

        public Builder username(String value) {
            username = requireNonNull(value);
            return this;
        }

        public Builder submitted(String value) {
            submitted = requireNonNull(value);
            return this;
        }

        public Builder late(boolean value) {
            late = value;
            return this;
        }

        public Builder entry(String value) {
            entry = requireNonNull(value);
            return this;
        }

        public Builder members(List<String> value) {
            members = List.copyOf(value);
            return this;
        }

        public Builder memberNames(Map<String, String> value) {
            memberNames = new TreeMap<>(value);
            memberNames.values().removeIf(String::isEmpty);
            return this;
        }

        public Builder comment(String value) {
            comment = requireNonNull(value);
            return this;
        }

        public Builder punctuality(String value) {
            punctuality = requireNonNull(value);
            return this;
        }

        public Builder feedbackFolder(String value) {
            feedbackFolder = requireNonNull(value);
            return this;
        }

        public Builder memberOf(String value) {
            memberOf = requireNonNull(value);
            return this;
        }

        public Builder blank(boolean value) {
            blank = value;
            return this;
        }

        public Origin build() {
            return new Origin(
                    key,
                    otherKeys,
                    username,
                    submitted,
                    late,
                    entry,
                    members,
                    memberNames,
                    comment,
                    punctuality,
                    feedbackFolder,
                    memberOf,
                    blank);
        }
    }
}
