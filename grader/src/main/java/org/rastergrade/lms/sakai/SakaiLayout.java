package org.rastergrade.lms.sakai;

import java.io.IOException;
import java.io.InputStream;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.rastergrade.input.submission.Entry;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.lms.gradebook.IdentityColumns;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.lms.platform.Attempt;
import org.rastergrade.lms.platform.Layout;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.table.Sheet;

/**
 * A folder or a prefix for each student, such as {@code Okafor, Ada(aokafor)}.
 *
 * @param top the assignment's folder, or empty when only its contents are at hand
 */
record SakaiLayout(String top) implements Layout {
    private static final String UUID = "\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";
    private static final Pattern NAMED = Pattern.compile("(([^/]*?) ?\\(([^()/]+)\\))([/_])(.+)", Pattern.DOTALL);

    /** The submission's id, and the word for "anonymous". */
    private static final Pattern ANONYMOUS = Pattern.compile("(()(" + UUID + ") [^/_]+)([/_])(.+)", Pattern.DOTALL);

    private static final Pattern SIDECAR = Pattern.compile("(timestamp|comments|members)\\.txt|feedbackText\\.html");
    private static final Pattern TYPED_TEXT = Pattern.compile("([^/]*_)?submissionText\\.html");

    /** The line has names between the ids, and a name may hold "&#233;" or brackets of its own. */
    private static final Pattern MEMBER = Pattern.compile("(.*?)\\(([^()]+)\\)\\h*(?:;|$)", Pattern.MULTILINE);

    /** An entry, with its path from the student's folder on. {@code separator} follows that folder's name. */
    private record Item(String folder, String name, String id, String separator, Entry entry) {
        boolean isSakais() {
            return SIDECAR.matcher(entry.path()).matches()
                    || TYPED_TEXT.matcher(entry.path()).matches();
        }

        String subfolder() {
            return isSakais()
                    ? ""
                    : entry.path().substring(0, Math.max(0, entry.path().indexOf(separator)));
        }
    }

    private static Optional<Item> item(Entry entry) {
        Matcher parts = ANONYMOUS.matcher(entry.path());
        if (!parts.matches() && !parts.usePattern(NAMED).matches()) {
            return Optional.empty();
        }
        // Older versions put the word for "anonymous" in the brackets, behind the id.
        boolean labelled = parts.group(3).contains(" ") || parts.group(3).startsWith("Anonym");
        return Optional.of(new Item(
                parts.group(1),
                labelled ? "" : parts.group(2),
                parts.group(labelled ? 2 : 3),
                parts.group(4),
                entry.at(parts.group(5))));
    }

    static String withoutAnonymousLabel(String id) {
        return id.replaceFirst("^(?:(" + UUID + ") .+|(.+) \\(Anonym.*\\))$", "$1$2");
    }

    @Override
    public boolean owns(Entry entry) {
        return item(entry).isPresent();
    }

    /** A plain folder can be called "ada (2)", so it takes more than parentheses. */
    @Override
    public boolean marks(Entry entry) {
        return item(entry)
                        .filter(item -> item.isSakais() || item.subfolder().contains("(s)"))
                        .isPresent()
                || ANONYMOUS.matcher(entry.path()).matches()
                || (isManifest(entry) && sheet(entry).isPresent());
    }

    @Override
    public boolean isManifest(Entry entry) {
        return entry.path().matches("([^/]*_)?grades\\.(csv|xlsx?)") && !owns(entry);
    }

    @Override
    public List<Submission> read(List<Entry> entries, Attempt attempt) {
        Map<String, List<Item>> byId = new HashMap<>();
        Map<String, Set<String>> studentsBySubfolder = new TreeMap<>();
        Map<String, Origin> listed = new HashMap<>();
        for (Entry entry : entries) {
            item(entry)
                    .ifPresentOrElse(
                            item -> {
                                byId.computeIfAbsent(item.id(), id -> new ArrayList<>())
                                        .add(item);
                                studentsBySubfolder
                                        .computeIfAbsent(item.subfolder(), name -> new HashSet<>())
                                        .add(item.id());
                            },
                            () -> sheet(entry).ifPresent(sheet -> list(sheet, listed)));
        }
        studentsBySubfolder.remove("");
        SakaiSubfolders subfolders = SakaiSubfolders.of(studentsBySubfolder);
        List<Submission> submissions = new ArrayList<>();
        byId.forEach((id, items) ->
                submissions.add(submission(items, listed.getOrDefault(Student.plainId(id), Origin.NONE), subfolders)));
        return submissions;
    }

    private static Optional<SakaiSheet> sheet(Entry entry) {
        try (InputStream in = entry.opener().open()) {
            return SakaiSheet.parse(
                    Sheet.parse(entry.path(), in.readNBytes(Sheet.MAX_MEGABYTES << 20), IdentityColumns.HEADINGS));
        } catch (IOException | BadInputException e) {
            // The folders hold the times too, so a damaged sheet need not stop the class from being graded.
            return Optional.empty();
        }
    }

    private static void list(SakaiSheet sheet, Map<String, Origin> listed) {
        for (Student student : sheet.students()) {
            String word = sheet.punctuality(student);
            listed.put(
                    student.key(),
                    new Origin.Builder()
                            .submitted(time(sheet.submitted(student)))
                            .punctuality(word)
                            .late(SakaiLateness.LATE.matcher(word).matches())
                            .build());
        }
    }

    private Submission submission(List<Item> items, Origin listed, SakaiSubfolders subfolders) {
        List<Entry> handedIn = new ArrayList<>();
        for (Item item : items) {
            String subfolder = item.subfolder();
            if (TYPED_TEXT.matcher(item.entry().path()).matches()) {
                // Sakai writes this file for everyone, also when nothing was typed.
                if (!item.entry().text().replaceAll("</?(p|br) ?/?>|&nbsp;", "").isBlank()) {
                    handedIn.add(item.entry().at("submissionText.html"));
                }
            } else if (!item.isSakais() && !subfolders.isFeedback(subfolder)) {
                handedIn.add(item.entry()
                        .at(item.entry().path().substring(subfolder.isEmpty() ? 0 : subfolder.length() + 1)));
            }
        }
        Map<String, String> members = new LinkedHashMap<>();
        for (MatchResult member :
                MEMBER.matcher(sidecar(items, "members.txt")).results().toList()) {
            members.put(
                    member.group(2).strip(),
                    StringEscapeUtils.unescapeHtml4(member.group(1).strip()));
        }
        Item first = items.get(0);
        String stamp = time(sidecar(items, "timestamp.txt"));
        String submitted = stamp.isEmpty() ? listed.submitted() : stamp;
        Origin origin = listed.toBuilder()
                .key(first.id())
                .username(first.id())
                .submitted(submitted)
                .entry((top.isEmpty() ? "Assignment" : top) + "/" + first.folder())
                .members(List.copyOf(members.keySet()))
                .memberNames(members)
                .comment(sidecar(items, "comments.txt"))
                .feedbackFolder(first.separator().equals("/") ? subfolders.feedback() : "")
                .build();
        return Submission.of(new Identity(first.id(), first.name(), origin), handedIn);
    }

    private static String sidecar(List<Item> items, String name) {
        for (Item item : items) {
            if (item.entry().path().equals(name)) {
                return item.entry().text().strip();
            }
        }
        return "";
    }

    private static String time(String stamp) {
        try {
            return OffsetDateTime.parse(stamp).toString();
        } catch (DateTimeParseException e) {
            return "";
        }
    }
}
