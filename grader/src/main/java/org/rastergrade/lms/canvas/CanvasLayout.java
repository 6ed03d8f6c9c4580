package org.rastergrade.lms.canvas;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.rastergrade.input.submission.Archives;
import org.rastergrade.input.submission.Entry;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.lms.platform.Attempt;
import org.rastergrade.lms.platform.Layout;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;

/** A flat zip of the latest attempt, with the user's and the file's ids in each name. */
final class CanvasLayout implements Layout {
    /** A group is numbered 3 or 12, and a user's id is seldom that short. */
    private static final int LIKELY_ID_DIGITS = 3;

    private record File(Entry entry, CanvasName name, List<String> otherUsers) {}

    @Override
    public boolean owns(Entry entry) {
        return !CanvasName.readings(entry.path()).isEmpty();
    }

    /** Canvas makes no folders, and writes names in lower case without spaces. */
    @Override
    public boolean marks(Entry entry) {
        return entry.path().indexOf('/') < 0
                && CanvasName.readings(entry.path()).stream()
                        .anyMatch(each -> each.name().chars().noneMatch(c -> c == ' ' || Character.isUpperCase(c)));
    }

    @Override
    public List<Submission> read(List<Entry> entries, Attempt attempt) {
        Set<List<Integer>> usualDigits = entries.stream()
                .map(entry -> CanvasName.readings(entry.path()))
                .filter(readings -> readings.size() == 1)
                .map(readings -> digits(readings.get(0)))
                .collect(toSet());
        return entries.stream()
                .map(entry -> file(entry, usualDigits))
                .collect(groupingBy(
                        file -> List.of(file.name().name(), file.name().user())))
                .values()
                .stream()
                .map(CanvasLayout::submission)
                .toList();
    }

    private static List<Integer> digits(CanvasName name) {
        return List.of(name.user().length(), name.attachment().length());
    }

    /** Where a name has several readings, the ids of the other students show how long ids are here. */
    private static File file(Entry entry, Set<List<Integer>> usualDigits) {
        List<CanvasName> all = CanvasName.readings(entry.path());
        List<CanvasName> usual =
                all.stream().filter(each -> usualDigits.contains(digits(each))).toList();
        List<CanvasName> open = usual.isEmpty() ? all : usual;
        CanvasName chosen = open.stream()
                .filter(each -> each.user().length() >= LIKELY_ID_DIGITS)
                .findFirst()
                .orElse(open.get(0));
        return new File(
                entry,
                chosen,
                open.stream()
                        .filter(each -> !each.equals(chosen))
                        .map(CanvasName::user)
                        .toList());
    }

    private static Submission submission(List<File> files) {
        CanvasName first = files.get(0).name();
        // An id that some of the files cannot be read with is not the student's.
        List<String> otherUsers = files.get(0).otherUsers().stream()
                .filter(user ->
                        files.stream().allMatch(file -> file.otherUsers().contains(user)))
                .toList();
        String feedbackTarget = files.stream()
                .filter(file -> !file.name().attachment().isEmpty()
                        && CanvasFeedback.fits(file.entry().path()))
                .map(file -> file.entry().path())
                .min(Comparator.comparing((String path) -> !Archives.isArchive(path))
                        .thenComparing(Comparator.naturalOrder()))
                .orElse("");
        Origin origin = new Origin.Builder()
                .key(first.user())
                .otherKeys(otherUsers)
                .late(files.stream().anyMatch(file -> file.name().late()))
                .entry(feedbackTarget)
                .build();
        return Submission.of(
                new Identity(first.user(), first.name(), origin),
                files.stream().map(file -> file.entry().at(file.name().file())).toList());
    }
}
