package org.rastergrade.submission;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rastergrade.sandbox.protocol.SourceFile;

/**
 * The Java files of a submission, and what was done to arrive at them.
 *
 * @param unread whether some file that may hold source was damaged, too large or of an unknown kind
 * @param unreadFiles a sentence for each such file, with the reason; they are among the notes too
 * @param storedTexts see {@link #stored}
 */
public record Sources(
        List<SourceFile> files,
        List<String> notes,
        boolean unread,
        List<String> unreadFiles,
        Map<SourceFile, String> storedTexts) {
    /** What browsers and LMSs add to a name that is taken: "-1", "+1", " (2)" or a UUID. */
    private static final Pattern COPY = Pattern.compile(
            "(.*?)(?:[-+](\\d{1,4})| ?\\((\\d{1,4})\\)|(-[0-9a-f]{8}-[-0-9a-f]{27}))?(?i:\\.java(?:-\\d+)?(?:\\.txt)?)");

    private static final Pattern TOP_LEVEL_TYPE = Pattern.compile(
            "(?m)^(?:.*; *)?(?:(?:public|final|abstract) +)*(?:class|interface|record|enum)\\s+([\\p{L}\\p{N}_$]+)");

    public Sources(List<SourceFile> files, List<String> notes, boolean unread) {
        this(files, notes, unread, List.of(), Map.of());
    }

    /** A file's text with its own line endings and byte-order mark. Empty for code taken out of a page or a fence. */
    public Optional<String> stored(String path) {
        return files.stream()
                .filter(file -> file.path().equals(path))
                .findFirst()
                .map(storedTexts::get);
    }

    /** The latest upload, and from earlier ones the files whose classes it does not replace. */
    public static Sources read(Submission submission) throws IOException, RefusedSubmissionException {
        Sources latest = read(submission.entries());
        List<SourceFile> files = new ArrayList<>(latest.files());
        List<String> notes = new ArrayList<>(submission.notes());
        notes.addAll(latest.notes());
        Map<SourceFile, String> stored = new HashMap<>(latest.storedTexts());
        for (List<Entry> upload : submission.earlier()) {
            Set<String> taken = files.stream().flatMap(Sources::names).collect(toSet());
            Sources earlier = read(upload);
            earlier.storedTexts().forEach(stored::putIfAbsent);
            for (SourceFile file : earlier.files()) {
                if (names(file).noneMatch(taken::contains)) {
                    files.add(file);
                    notes.add(file.path() + " was taken from an earlier upload, since no later one replaces it.");
                }
            }
        }
        return new Sources(files, notes, latest.unread(), latest.unreadFiles(), stored);
    }

    private static Stream<String> names(SourceFile file) {
        return Stream.concat(
                Stream.of(file.fileName()),
                TOP_LEVEL_TYPE.matcher(file.text()).results().map(type -> type.group(1)));
    }

    private static Sources read(List<Entry> entries) throws IOException, RefusedSubmissionException {
        Unpacker unpacker = new Unpacker();
        List<Entry> written = entries.stream()
                .filter(entry -> !Clutter.inBuildOutput(entry.path()))
                .toList();
        for (Entry entry : written.stream().anyMatch(each -> Unpacker.isSource(each.fileName())) ? written : entries) {
            unpacker.add(entry);
        }
        List<SourceFile> own = unpacker.sources.stream()
                .filter(file -> !Clutter.inBuildOutput(file.path()))
                .toList();
        List<String> notes = new ArrayList<>(unpacker.unread);
        return new Sources(
                withoutCopies(own.isEmpty() ? unpacker.sources : own, notes),
                notes,
                !unpacker.unread.isEmpty(),
                unpacker.unread,
                unpacker.stored);
    }

    /** Drops files that repeat another's text, and earlier uploads of a file under a numbered name. */
    private static List<SourceFile> withoutCopies(List<SourceFile> files, List<String> notes) {
        if (files.size() < 2) {
            return files;
        }
        Map<String, SourceFile> latest = new LinkedHashMap<>();
        for (SourceFile file : files.stream()
                .sorted(Comparator.comparingInt(Sources::copyNumber).thenComparing(SourceFile::path))
                .toList()) {
            // Task-1.java and Task-2.java may be two tasks. They are one file only if they declare Task.
            Matcher name = COPY.matcher(file.path());
            boolean namesItsClass = name.matches()
                    && declares(file, name.group(1).substring(name.group(1).lastIndexOf('/') + 1));
            SourceFile earlier = latest.put(namesItsClass ? name.group(1) : file.path() + "\0" + latest.size(), file);
            if (earlier != null && !earlier.text().equals(file.text())) {
                notes.add(file.path() + " was graded in place of " + earlier.path() + ", as the later copy.");
            }
        }
        Set<String> texts = new HashSet<>();
        return latest.values().stream()
                .filter(file -> texts.add(file.text()))
                .sorted(Comparator.comparing(SourceFile::path))
                .toList();
    }

    private static boolean declares(SourceFile file, String className) {
        return Pattern.compile("\\b(class|interface|record|enum)\\s+" + Pattern.quote(className) + "\\b")
                .matcher(file.text())
                .find();
    }

    private static int copyNumber(SourceFile file) {
        Matcher name = COPY.matcher(file.path());
        if (!name.matches() || name.group(4) != null) {
            return Integer.MAX_VALUE;
        }
        return name.group(2) != null
                ? Integer.parseInt(name.group(2))
                : name.group(3) != null ? Integer.parseInt(name.group(3)) : 0;
    }
}
