package org.rastergrade.lms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.fault.BadInputException;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.submission.Entry;
import org.rastergrade.submission.Submission;
import org.rastergrade.table.Sheet;

/**
 * A folder or a prefix for each student, such as {@code Okafor, Ada(aokafor)}.
 *
 * @param top the assignment's folder, or empty when only its contents are at hand
 */
record SakaiLayout(String top) implements Layout {
    private static final Pattern NAME = Pattern.compile("(([^/]*?) ?\\(([^()/]+)\\))[/_](.+)", Pattern.DOTALL);
    private static final Pattern SIDECAR =
            Pattern.compile("(timestamp|comments|members)\\.txt|[^/]*(_submissionText|feedbackText)\\.html");
    private static final Pattern ATTACHMENTS = Pattern.compile("[^/]*?\\(s\\)[/_]|[^/]*/");
    private static final Pattern FEEDBACK =
            Pattern.compile("(?i)feedback|comentario|commentaire|troaction|retroaliment|ckmeldung");
    private static final Pattern MEMBER = Pattern.compile(".*\\(([^()]+)\\)\\s*");

    @Override
    public boolean owns(Entry entry) {
        return NAME.matcher(entry.path()).matches();
    }

    /** A plain folder can be called "ada (2)", so it takes more than parentheses. */
    @Override
    public boolean marks(Entry entry) {
        Matcher parts = NAME.matcher(entry.path());
        return parts.matches()
                && (SIDECAR.matcher(parts.group(4)).matches() || parts.group(4).matches("(?s)[^/()]*\\(s\\)[/_].*"));
    }

    @Override
    public boolean isManifest(Entry entry) {
        return entry.path().matches("([^/]*_)?grades\\.(csv|xlsx?)");
    }

    @Override
    public List<Submission> read(List<Entry> entries, Attempt attempt) {
        Set<String> late = lateIds(entries);
        Map<String, MatchResult> folders = new HashMap<>();
        Map<String, List<Entry>> files = new HashMap<>();
        for (Entry entry : entries) {
            Matcher parts = NAME.matcher(entry.path());
            if (parts.matches()) {
                folders.put(id(parts), parts.toMatchResult());
                files.computeIfAbsent(id(parts), id -> new ArrayList<>()).add(entry.at(parts.group(4)));
            }
        }
        return folders.values().stream()
                .map(folder -> submission(folder, requireNonNull(files.get(id(folder))), late))
                .toList();
    }

    /** An anonymous folder has the submission's id first, and a label in the parentheses. */
    private static String id(MatchResult folder) {
        return folder.group(3).contains(" ") || folder.group(3).startsWith("Anonym")
                ? folder.group(2)
                : folder.group(3);
    }

    private Submission submission(MatchResult folder, List<Entry> entries, Set<String> late) {
        String id = id(folder);
        List<String> members = sidecar(entries, "members.txt")
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> MEMBER.matcher(line).replaceFirst("$1").strip())
                .toList();
        Origin origin = new Origin(
                id,
                List.of(),
                id,
                time(sidecar(entries, "timestamp.txt").strip()),
                late.contains(id),
                (top.isEmpty() ? "Assignment" : top) + "/" + folder.group(1),
                members,
                sidecar(entries, "comments.txt").strip());
        List<Entry> handedIn = new ArrayList<>();
        for (Entry entry : entries) {
            Matcher subfolder = ATTACHMENTS.matcher(entry.path());
            String inside = subfolder.lookingAt() ? subfolder.group() : "";
            boolean typedCode = entry.path().endsWith("_submissionText.html") && entry.holdsPastedCode();
            if ((typedCode || !SIDECAR.matcher(entry.path()).matches())
                    && !FEEDBACK.matcher(inside).find()) {
                handedIn.add(entry.at(entry.path().substring(inside.length())));
            }
        }
        return Submission.of(new Identity(id, id.equals(folder.group(2)) ? "" : folder.group(2), origin), handedIn);
    }

    private static String sidecar(List<Entry> entries, String name) {
        return entries.stream()
                .filter(entry -> entry.path().equals(name))
                .findFirst()
                .map(Entry::text)
                .orElse("");
    }

    private static String time(String stamp) {
        try {
            return OffsetDateTime.parse(stamp).toString();
        } catch (DateTimeParseException e) {
            return "";
        }
    }

    private Set<String> lateIds(List<Entry> entries) {
        Set<String> ids = new HashSet<>();
        for (Entry entry : entries) {
            if (isManifest(entry) && entry.path().endsWith(".csv")) {
                try {
                    Sheet sheet = Sheet.parse(entry.path(), entry.text().getBytes(UTF_8), Set.of("id", "display id"));
                    sheet.rows().stream()
                            .filter(row ->
                                    row.cell(sheet.column("late submission")).matches("(?i)late|yes|true"))
                            .forEach(row -> ids.add(row.cell(1)));
                } catch (BadInputException e) {
                    // The timestamps say the same, so a damaged sheet need not stop the class from being graded.
                }
            }
        }
        return ids;
    }
}
