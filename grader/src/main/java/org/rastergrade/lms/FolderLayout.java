package org.rastergrade.lms;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.rastergrade.input.submission.Clutter;
import org.rastergrade.input.submission.Download;
import org.rastergrade.input.submission.Entry;
import org.rastergrade.input.submission.FileKind;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.run.Language;

/** A folder, archive or source file for each student, named by the student's id. */
final class FolderLayout {
    private static final Pattern EXTENSION = Pattern.compile("(?i)(?<=.)(\\.(?:java|c|cpp|py|tar))?\\.[a-z0-9]+$");

    /** Some tools unpack a Windows zip's "ada\Line.java" as one file of that name. */
    private static final Pattern UNSPLIT_PATH = Pattern.compile("[^/]+\\\\\\p{Lu}\\w*\\.java");

    private final Map<String, List<Entry>> students = new TreeMap<>();
    private final List<Entry> loose = new ArrayList<>();
    private final Set<String> skipped = new TreeSet<>();
    private final List<String> notices = new ArrayList<>();

    private FolderLayout() {}

    static boolean isSubmission(Entry file) {
        return (file.kind().isSource() && !Language.isHeader(file.path()))
                || file.kind().isArchive();
    }

    static Intake read(Download download) {
        FolderLayout layout = new FolderLayout();
        layout.sort(download.listed(), download.folders());
        Optional<String> wrapper = download.zipped() ? layout.wrapper() : Optional.empty();
        wrapper.ifPresent(name -> layout.unwrap(name, download));
        layout.placeLooseFiles();
        List<Submission> submissions = layout.submissions();
        if (!layout.skipped.isEmpty()) {
            layout.notices.add(
                    "Skipped as the files of a tool, and not of a student: " + String.join(", ", layout.skipped) + ".");
        }
        return new Intake(Lms.FOLDER, submissions, layout.notices);
    }

    private void sort(List<Entry> entries, List<String> folders) {
        for (String folder : folders) {
            students.putIfAbsent(folder.split("/", -1)[0], new ArrayList<>());
        }
        for (Entry listed : entries) {
            Entry entry = UNSPLIT_PATH.matcher(listed.path()).matches()
                    ? listed.at(listed.path().replace('\\', '/'))
                    : listed;
            if (entry.path().contains("/")) {
                List<Entry> files = students.computeIfAbsent(entry.parts().get(0), id -> new ArrayList<>());
                if (!Clutter.inClutter(entry.below(1).path())) {
                    files.add(entry.below(1));
                }
            } else if (belongsToTool(entry.path(), List.of(entry))) {
                skipped.add(entry.path());
            } else {
                loose.add(entry);
            }
        }
        students.forEach((name, files) -> {
            if (belongsToTool(name, files)) {
                skipped.add(name);
            }
        });
        students.keySet().removeAll(skipped);
    }

    /** A hidden name is a student's if there is work under it. */
    private static boolean belongsToTool(String name, List<Entry> files) {
        return Clutter.isToolsOwn(name)
                || (name.startsWith(".")
                        && files.stream().noneMatch(file -> file.mayHoldSource() || file.kind() == FileKind.DOCUMENT));
    }

    /** Zipping a folder of submissions puts that folder around them. One with a src in it is a student's own. */
    private Optional<String> wrapper() {
        if (students.size() != 1 || !loose.isEmpty()) {
            return Optional.empty();
        }
        Map.Entry<String, List<Entry>> only = students.entrySet().iterator().next();
        boolean project = only.getValue().stream().anyMatch(file -> file.path().startsWith("src/"));
        return project ? Optional.empty() : Optional.of(only.getKey());
    }

    private void unwrap(String wrapper, Download download) {
        String prefix = wrapper + "/";
        students.clear();
        sort(
                download.listed().stream()
                        .filter(entry -> entry.path().startsWith(prefix))
                        .map(entry -> entry.below(1))
                        .toList(),
                download.folders().stream()
                        .filter(folder -> folder.startsWith(prefix))
                        .map(folder -> folder.substring(prefix.length()))
                        .toList());
    }

    private void placeLooseFiles() {
        loose.sort(Comparator.comparing(Entry::path));
        int folders = students.size();
        for (Entry file : loose) {
            if (isSubmission(file) && students.putIfAbsent(idOf(file), new ArrayList<>(List.of(file))) != null) {
                students.put(file.path(), new ArrayList<>(List.of(file)));
                notices.add(idOf(file) + " has more than one submission. " + file.path()
                        + " was graded apart, under that name; remove the one that should not count.");
            }
        }
        // Among folders, a lone document is the instructor's. Where students are files, it is one of them.
        boolean studentsAreFiles = students.size() > 2 * folders + 1 || (folders == 0 && !students.isEmpty());
        for (Entry file : loose) {
            if (!isSubmission(file)) {
                placeOtherFile(file, studentsAreFiles);
            }
        }
    }

    private void placeOtherFile(Entry file, boolean studentsAreFiles) {
        String id = idOf(file);
        boolean document = file.kind() == FileKind.DOCUMENT;
        boolean code = !id.equalsIgnoreCase("readme") && (file.holdsPastedCode() || file.holdsTable());
        if (code || (document && (studentsAreFiles || students.containsKey(id)))) {
            students.computeIfAbsent(id, absent -> new ArrayList<>()).add(file);
        } else {
            notices.add(file.path() + Intake.NOT_GRADED + "it is not a folder, an archive or a source file.");
        }
    }

    private static String idOf(Entry file) {
        return EXTENSION.matcher(file.path()).replaceFirst("");
    }

    /** An id has its accents composed, as they are typed, unless it would then be another student's. */
    private List<Submission> submissions() {
        Map<String, List<Entry>> byId = new TreeMap<>();
        Map<String, List<String>> lookAlikes = new TreeMap<>();
        students.forEach((name, files) -> {
            String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
            byId.put(students.containsKey(composed) || byId.containsKey(composed) ? name : composed, files);
            lookAlikes
                    .computeIfAbsent(composed.toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                    .add(name);
        });
        for (List<String> names : lookAlikes.values()) {
            if (names.size() > 1) {
                notices.add(String.join(" and ", names) + " differ only in case, or in how their accents are stored."
                        + " Each was graded apart; if they are one student, remove the one that should not count.");
            }
        }
        List<Submission> submissions = new ArrayList<>();
        byId.forEach((id, entries) -> submissions.add(Submission.of(new Identity(id, "", Origin.NONE), entries)));
        return submissions;
    }
}
