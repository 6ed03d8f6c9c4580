package org.rastergrade.lms.moodle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.input.submission.Entry;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.lms.platform.Attempt;
import org.rastergrade.lms.platform.Layout;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;

/** A folder or a prefix for each participant or group, such as {@code Ada Okafor_5823_assignsubmission_file}. */
final class MoodleLayout implements Layout {
    // Before 4.1 a folder's name ends in an underscore, and in a flat download an underscore takes the slash's place.
    private static final Pattern NAME =
            Pattern.compile("(([^/]*?)(?:_(\\d*))?_assignsubmission_([a-z0-9]+)(?:_(?=/))?)[_/](.+)", Pattern.DOTALL);

    @Override
    public boolean owns(Entry entry) {
        return entry.path().contains("_assignsubmission_")
                && NAME.matcher(entry.path()).matches();
    }

    @Override
    public List<Submission> read(List<Entry> entries, Attempt attempt) {
        Map<String, Identity> owners = new HashMap<>();
        Map<String, List<Entry>> files = new HashMap<>();
        for (Entry entry : entries) {
            Matcher parts = NAME.matcher(entry.path());
            if (parts.matches()) {
                String number = Objects.requireNonNullElse(parts.group(3), "");
                String id = number.isEmpty() ? parts.group(2) : number;
                if (parts.group(4).equals("file") || !owners.containsKey(id)) {
                    owners.put(
                            id,
                            new Identity(
                                    id,
                                    parts.group(2),
                                    new Origin.Builder()
                                            .key(number)
                                            .entry(parts.group(1))
                                            .build()));
                }
                files.computeIfAbsent(id, key -> new ArrayList<>()).add(entry.at(parts.group(5)));
            }
        }
        return owners.values().stream()
                .map(owner -> Submission.of(owner, requireNonNull(files.get(owner.id()))))
                .toList();
    }
}
