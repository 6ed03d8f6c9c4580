package org.rastergrade.lms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.submission.Download;
import org.rastergrade.submission.Entry;
import org.rastergrade.submission.Submission;

/** A folder, archive or source file for each student, named by the student's id. */
final class FolderLayout {
    private static final Pattern EXTENSION =
            Pattern.compile("(?i)(?<=.)\\.(java(\\.txt)?|zip|tar|tgz|tar\\.(gz|xz|bz2)|rar|7z|jar)$");

    private FolderLayout() {}

    static boolean isSubmission(Entry file) {
        return EXTENSION.matcher(file.path()).find();
    }

    static Intake read(Download download) {
        // Zipping a folder of submissions puts that folder around them. One with a src in it is a student's own.
        boolean wrapped = download.zipped()
                && download.folders().size() <= 1
                && Intake.wrapperOf(download.entries()).isPresent()
                && download.entries().stream()
                        .noneMatch(entry -> entry.below(1).path().startsWith("src/"));
        Map<String, List<Entry>> students = new TreeMap<>();
        (wrapped ? List.<String>of() : download.folders()).forEach(folder -> students.put(folder, new ArrayList<>()));
        List<Entry> loose = new ArrayList<>();
        for (Entry listed : download.entries()) {
            Entry entry = wrapped ? listed.below(1) : listed;
            if (entry.path().contains("/")) {
                students.computeIfAbsent(entry.parts().get(0), id -> new ArrayList<>())
                        .add(entry.below(1));
            } else {
                loose.add(entry);
            }
        }
        List<String> notices = new ArrayList<>();
        loose.sort(Comparator.comparing(Entry::path));
        for (Entry file : loose) {
            String id = EXTENSION.matcher(file.path()).replaceFirst("");
            if (!isSubmission(file)) {
                notices.add(file.path() + " was not graded: it is not a folder, an archive or a Java source.");
            } else if (students.putIfAbsent(id, List.of(file)) != null) {
                students.put(file.path(), List.of(file));
                notices.add(id + " has more than one submission. " + file.path()
                        + " was graded apart, under that name; remove the one that should not count.");
            }
        }
        List<Submission> submissions = new ArrayList<>();
        students.forEach((id, entries) -> submissions.add(Submission.of(new Identity(id, "", Origin.NONE), entries)));
        return new Intake(Lms.FOLDER, submissions, notices);
    }
}
