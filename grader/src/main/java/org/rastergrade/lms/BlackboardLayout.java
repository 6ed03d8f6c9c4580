package org.rastergrade.lms;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.submission.Entry;
import org.rastergrade.submission.Submission;

/** A flat zip of every attempt, with names such as {@code Lab 1_aokafor_attempt_2026-03-02-21-05-09_Foo.java}. */
final class BlackboardLayout implements Layout {
    private static final Pattern NAME = Pattern.compile(
            "([^/]+?)_attempt_(\\d{4}-\\d\\d-\\d\\d)-(\\d\\d)-(\\d\\d)-(\\d\\d)(?:\\.txt|_(.+))", Pattern.DOTALL);

    /** {@code owner} is the title and the username, which nothing in the name divides. A sidecar has no {@code file}. */
    private record Item(Entry entry, String owner, String time, String file) {}

    @Override
    public boolean owns(Entry entry) {
        return item(entry).isPresent();
    }

    private static Optional<Item> item(Entry entry) {
        Matcher parts = NAME.matcher(entry.path());
        if (!entry.path().contains("_attempt_") || !parts.matches()) {
            return Optional.empty();
        }
        String time = parts.group(2) + "T" + parts.group(3) + ":" + parts.group(4) + ":" + parts.group(5);
        return Optional.of(new Item(entry, parts.group(1), time, Objects.requireNonNullElse(parts.group(6), "")));
    }

    @Override
    public List<Submission> read(List<Entry> entries, Attempt attempt) {
        Map<String, List<Item>> byOwner = entries.stream()
                .flatMap(entry -> item(entry).stream())
                .collect(groupingBy(Item::owner, TreeMap::new, Collectors.toList()));
        Map<String, BlackboardSidecar> sidecars = new TreeMap<>();
        byOwner.forEach((owner, items) -> sidecars.put(owner, sidecar(items)));
        String title = title(sidecars);
        Set<String> ids = new HashSet<>();
        List<Submission> submissions = new ArrayList<>();
        sidecars.forEach((owner, sidecar) -> {
            String username = owner.endsWith("_" + sidecar.username())
                            && !sidecar.username().isEmpty()
                    ? sidecar.username()
                    : owner.substring(
                            !title.isEmpty() && owner.startsWith(title) ? title.length() : owner.lastIndexOf('_') + 1);
            // Downloads of two assignments may have been unpacked into one folder.
            String id = ids.add(username) ? username : owner;
            submissions.add(submission(id, username, sidecar.name(), requireNonNull(byOwner.get(owner)), attempt));
        });
        return submissions;
    }

    private static BlackboardSidecar sidecar(List<Item> items) {
        return items.stream()
                .filter(item -> item.file().isEmpty())
                .findFirst()
                .map(item -> BlackboardSidecar.parse(item.entry().text()))
                .orElse(BlackboardSidecar.NONE);
    }

    /** The title with its underscore: what a sidecar's username leaves over, or else what all names begin with. */
    private static String title(Map<String, BlackboardSidecar> sidecars) {
        for (Map.Entry<String, BlackboardSidecar> each : sidecars.entrySet()) {
            String username = each.getValue().username();
            if (!username.isEmpty() && each.getKey().endsWith("_" + username)) {
                return each.getKey().substring(0, each.getKey().length() - username.length());
            }
        }
        String common = StringUtils.getCommonPrefix(sidecars.keySet().toArray(String[]::new));
        return common.substring(0, common.lastIndexOf('_') + 1);
    }

    private static Submission submission(String id, String username, String name, List<Item> items, Attempt attempt) {
        List<String> times = items.stream()
                .map(Item::time)
                .distinct()
                .sorted(attempt == Attempt.LATEST ? Comparator.reverseOrder() : Comparator.naturalOrder())
                .toList();
        // An attempt that is only a comment or a report does not withdraw the code.
        String time = times.stream()
                .filter(each -> files(items, each).stream().anyMatch(Entry::mayHoldSource))
                .findFirst()
                .orElse(times.get(0));
        List<String> notes = times.size() == 1
                ? List.of()
                : List.of("Of " + times.size() + " attempts, that of " + time.replace('T', ' ') + " was graded"
                        + (time.equals(times.get(0))
                                ? "."
                                : "; the one of " + times.get(0).replace('T', ' ') + " has no code."));
        return new Submission(
                new Identity(id, name, Origin.of(username, username, time, "")), files(items, time), List.of(), notes);
    }

    private static List<Entry> files(List<Item> items, String time) {
        List<Item> attempt =
                items.stream().filter(item -> item.time().equals(time)).toList();
        Map<String, String> originalNames = sidecar(attempt).originalNames();
        return attempt.stream()
                // What the student typed is in the sidecar, as HTML.
                .filter(item ->
                        !item.file().isEmpty() || item.entry().at("text.html").holdsPastedCode())
                .map(item -> item.entry()
                        .at(
                                item.file().isEmpty()
                                        ? "text.html"
                                        : originalNames.getOrDefault(
                                                item.entry().path(), item.file())))
                .toList();
    }
}
