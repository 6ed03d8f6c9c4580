package org.rastergrade.lms.brightspace;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rastergrade.input.submission.Entry;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.lms.platform.Attempt;
import org.rastergrade.lms.platform.Layout;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.table.WrittenTimes;

/** A folder or a prefix for each upload, such as {@code 70112-5530 - Ada Okafor - Mar 2, 2026 905 PM}. */
final class BrightspaceLayout implements Layout {
    private static final Pattern NAME = Pattern.compile(
            "((\\d+)-\\d+ - ([^/]+?) - ((?:(?! - )[^/])*?[ -]\\d{4}\\D(?:(?! - )[^/])*))(?: - |/)(.+)", Pattern.DOTALL);

    /** Some sites put a username or a student number before the name. */
    private static final Pattern USERNAME_FIRST =
            Pattern.compile("(\\S+) - (.+)|(\\S*\\d\\S*|\\p{Ll}\\S*(?= \\p{Lu}\\S* )) (.+)");

    private record File(
            Entry entry, String upload, String person, String who, String written, Optional<LocalDateTime> time) {}

    @Override
    public boolean owns(Entry entry) {
        return NAME.matcher(entry.path()).matches();
    }

    @Override
    public boolean isManifest(Entry entry) {
        return entry.path().equals("index.html");
    }

    @Override
    public List<Submission> read(List<Entry> entries, Attempt attempt) {
        Map<String, List<File>> byPerson = new HashMap<>();
        for (Entry entry : entries) {
            Matcher parts = NAME.matcher(entry.path());
            if (parts.matches()) {
                byPerson.computeIfAbsent(parts.group(2), person -> new ArrayList<>())
                        .add(new File(
                                entry.at(parts.group(5)),
                                parts.group(1),
                                parts.group(2),
                                parts.group(3),
                                parts.group(4),
                                WrittenTimes.parse(parts.group(4))));
            }
        }
        return byPerson.values().stream()
                .map(files -> submission(files, attempt))
                .toList();
    }

    private static Submission submission(List<File> all, Attempt attempt) {
        // A report that is uploaded by itself does not make the code late.
        Set<String> withCode = all.stream()
                .filter(file -> file.entry().mayHoldSource())
                .map(File::upload)
                .collect(Collectors.toSet());
        List<File> files = all.stream()
                .filter(file -> withCode.isEmpty() || withCode.contains(file.upload()))
                .toList();
        Comparator<File> oldestFirst = Comparator.comparing(
                        (File file) -> file.time().orElse(LocalDateTime.MIN))
                .thenComparing(File::written);
        List<List<File>> uploads = List.copyOf(files.stream()
                .sorted(attempt == Attempt.LATEST ? oldestFirst.reversed() : oldestFirst)
                .collect(groupingBy(File::upload, LinkedHashMap::new, Collectors.toList()))
                .values());
        File chosen = uploads.get(0).get(0);
        if (uploads.size() > 1 && files.stream().anyMatch(file -> file.time().isEmpty())) {
            throw new BadInputException(
                    "the uploads of " + chosen.who() + " cannot be put in order, because a date among "
                            + files.stream().map(File::written).distinct().toList()
                            + " cannot be read. Download with Brightspace set to English");
        }
        Matcher who = USERNAME_FIRST.matcher(chosen.who());
        int group = !who.matches() ? 0 : who.group(1) != null ? 1 : 3;
        Origin origin = new Origin.Builder()
                .username(group == 0 ? "" : who.group(group))
                .submitted(chosen.time().map(LocalDateTime::toString).orElse(""))
                .entry(chosen.upload())
                .build();
        List<List<Entry>> entries = uploads.stream()
                .map(upload -> upload.stream().map(File::entry).toList())
                .toList();
        return new Submission(
                new Identity(chosen.person(), group == 0 ? chosen.who() : who.group(group + 1), origin),
                entries.get(0),
                attempt == Attempt.LATEST ? entries.subList(1, entries.size()) : List.of(),
                uploads.size() == 1
                        ? List.of()
                        : List.of("Of " + uploads.size() + " uploads, that of " + chosen.written() + " was graded."));
    }
}
