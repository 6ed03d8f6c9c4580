package org.rastergrade.lms.platform;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.LatePolicy;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.results.Identity;
import org.rastergrade.support.table.Sheet;

/** All that is particular to one LMS. */
public interface Platform {
    /** How it names the files of a download. {@code folder} is the one that holds them all, or empty. */
    Optional<Layout> layout(String folder);

    /** The sheet as this LMS's export, if it is one. */
    Optional<Gradebook> gradebook(Sheet sheet);

    FreshForm freshForm();

    /** Empty for an LMS that takes no feedback archive. */
    Optional<FeedbackFormat> feedback();

    default Set<NamingHabit> namingHabits() {
        return Set.of();
    }

    /** What the LMS says about lateness beyond the times in its download. */
    default ClassTimings timings(
            List<MatchedSubmission> submissions, Optional<Gradebook> book, Assignment.Terms terms) {
        return new ClassTimings(Map.of(), List.of());
    }

    /** What to tell the instructor of submissions whose lateness cannot be measured. {@code all} is whether that is everyone. */
    default List<String> undatedNotices(List<Identity> undated, boolean all, LatePolicy policy) {
        return List.of(noTimeKnown(undated, all));
    }

    static String noTimeKnown(List<Identity> undated, boolean all) {
        String whose =
                all ? "the submissions" : undated.stream().map(Identity::label).collect(joining(", "));
        return "No time is known for " + whose + ", so lateness could not be measured.";
    }

    /** Where to switch off the LMS's own late penalty. */
    default Optional<String> latePenaltySetting() {
        return Optional.empty();
    }

    /** Why the LMS will take no grade for a submission with this id, and what to do about it. */
    default Optional<String> importObstacle(String id) {
        return Optional.empty();
    }
}
