package org.rastergrade.lms;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rastergrade.input.submission.Download;
import org.rastergrade.input.submission.Entry;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.lms.platform.Attempt;
import org.rastergrade.lms.platform.Layout;
import org.rastergrade.support.fault.BadInputException;

/**
 * A download, sorted by student.
 *
 * @param notices what the instructor should know about it
 */
public record Intake(Lms lms, List<Submission> submissions, List<String> notices) {
    static final String NOT_GRADED = " was not graded: ";

    private static final int MAX_WRAPPERS = 3;

    /** One way to read a download, and how many of its entries speak for it. */
    private record Reading(Lms lms, Layout layout, List<Entry> entries, long marks) {}

    /** Recognises the LMS, unless one is given. */
    public static Intake of(Download download, Optional<Lms> given, Attempt attempt) {
        Optional<Reading> best = readings(download.entries()).stream()
                .filter(reading -> given.isPresent() ? reading.lms() == given.get() : convincing(reading))
                .reduce((first, next) -> next.marks() > first.marks() ? next : first);
        if (best.isEmpty()) {
            return FolderLayout.read(download);
        }
        Layout layout = best.get().layout();
        List<Entry> owned = new ArrayList<>();
        List<String> notices = new ArrayList<>();
        for (Entry entry : best.get().entries()) {
            if (layout.owns(entry) || layout.isManifest(entry)) {
                owned.add(entry);
            } else {
                notices.add(entry.path() + NOT_GRADED + "its name does not say whose it is in "
                        + best.get().lms().title() + ".");
            }
        }
        List<Submission> submissions = new ArrayList<>(layout.read(owned, attempt));
        // Names such as doe_2026_01_lab.java look like Canvas's, but give everyone the same id.
        if (submissions.stream().map(each -> each.identity().id()).distinct().count() < submissions.size()) {
            if (given.isPresent()) {
                throw new BadInputException(
                        "this is not a download from " + given.get().title() + ": different names share one id");
            }
            return FolderLayout.read(download);
        }
        submissions.sort(Comparator.comparing(each -> each.identity().id()));
        return new Intake(best.get().lms(), submissions, notices);
    }

    /** The files that belong to nobody, by the notices that a run has kept. */
    public static List<String> ungradedFiles(List<String> notices) {
        return notices.stream()
                .filter(notice -> notice.contains(NOT_GRADED))
                .map(notice -> notice.substring(0, notice.indexOf(NOT_GRADED)))
                .toList();
    }

    /** A plain folder may hold one file that happens to be named like an LMS's. */
    private static boolean convincing(Reading reading) {
        Map<Boolean, Set<String>> tops = reading.entries().stream()
                .filter(entry ->
                        reading.layout().owns(entry) || entry.parts().size() > 1 || FolderLayout.isSubmission(entry))
                .collect(Collectors.partitioningBy(
                        reading.layout()::owns,
                        Collectors.mapping(entry -> entry.parts().get(0), toSet())));
        return reading.marks() > 0
                && requireNonNull(tops.get(true)).size()
                        > requireNonNull(tops.get(false)).size();
    }

    private static List<Reading> readings(List<Entry> all) {
        List<Reading> readings = new ArrayList<>();
        List<Entry> entries = all;
        String wrapper = "";
        for (int depth = 0; depth <= MAX_WRAPPERS; depth++) {
            // In a draw, the reading from further inside wins, and then the LMS that is listed first.
            List<Reading> atThisDepth = new ArrayList<>();
            for (Lms lms : Lms.values()) {
                Optional<Layout> layout = lms.platform().layout(wrapper);
                if (layout.isPresent()) {
                    atThisDepth.add(new Reading(
                            lms,
                            layout.get(),
                            entries,
                            entries.stream().filter(layout.get()::marks).count()));
                }
            }
            readings.addAll(0, atThisDepth);
            Optional<String> top = wrapperOf(entries);
            if (top.isEmpty()) {
                break;
            }
            wrapper = top.get();
            entries = entries.stream().map(entry -> entry.below(1)).toList();
        }
        return readings;
    }

    /** The one folder that holds everything, if there is one. */
    static Optional<String> wrapperOf(List<Entry> entries) {
        return entries.stream()
                .findFirst()
                .map(entry -> entry.parts().get(0))
                .filter(top -> entries.stream().allMatch(entry -> entry.path().startsWith(top + "/")));
    }
}
