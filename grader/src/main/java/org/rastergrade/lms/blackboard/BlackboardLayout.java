package org.rastergrade.lms.blackboard;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.input.submission.Entry;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.lms.platform.Attempt;
import org.rastergrade.lms.platform.Layout;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;

/** A flat zip of every attempt, with names such as {@code Lab 1_aokafor_attempt_2026-03-02-21-05-09_Foo.java}. */
final class BlackboardLayout implements Layout {
    /** It begins with the owner: the title and the username, which nothing in the name divides. */
    private static final Pattern NAME = Pattern.compile(
            "([^/]+?)_attempt_(\\d{4}-\\d\\d-\\d\\d)-(\\d\\d)-(\\d\\d)-(\\d\\d)(?:\\.txt|_(.+))", Pattern.DOTALL);

    @Override
    public boolean owns(Entry entry) {
        return entry.path().contains("_attempt_") && NAME.matcher(entry.path()).matches();
    }

    @Override
    public List<Submission> read(List<Entry> entries, Attempt wanted) {
        Map<String, TreeMap<String, BlackboardAttempt>> byOwner = new TreeMap<>();
        for (Entry entry : entries) {
            Matcher parts = NAME.matcher(entry.path());
            if (parts.matches()) {
                String time = parts.group(2) + "T" + parts.group(3) + ":" + parts.group(4) + ":" + parts.group(5);
                byOwner.computeIfAbsent(parts.group(1), owner -> new TreeMap<>())
                        .computeIfAbsent(time, BlackboardAttempt::new)
                        .add(entry, parts.group(6));
            }
        }
        Map<String, BlackboardSidecar> sidecars = new TreeMap<>();
        byOwner.forEach((owner, attempts) -> sidecars.put(owner, namingSidecar(attempts.values())));
        String title = title(sidecars);
        Set<String> ids = new HashSet<>();
        List<Submission> submissions = new ArrayList<>();
        byOwner.forEach((owner, attempts) -> {
            BlackboardSidecar sidecar = requireNonNull(sidecars.get(owner));
            String username = username(owner, sidecar, title);
            // Downloads of two assignments may have been unpacked into one folder.
            Identity identity = new Identity(
                    ids.add(username) ? username : owner,
                    sidecar.name(),
                    new Origin.Builder().key(username).username(username).build());
            submissions.add(submission(
                    identity, List.copyOf((wanted == Attempt.LATEST ? attempts.descendingMap() : attempts).values())));
        });
        return submissions;
    }

    private static BlackboardSidecar namingSidecar(Collection<BlackboardAttempt> attempts) {
        for (BlackboardAttempt attempt : attempts) {
            if (!attempt.sidecar().username().isEmpty()) {
                return attempt.sidecar();
            }
        }
        return BlackboardSidecar.NONE;
    }

    private static boolean endsInUsername(String owner, BlackboardSidecar sidecar) {
        return !sidecar.username().isEmpty() && owner.endsWith("_" + sidecar.username());
    }

    private static String username(String owner, BlackboardSidecar sidecar, String title) {
        if (endsInUsername(owner, sidecar)) {
            return sidecar.username();
        }
        return owner.substring(
                !title.isEmpty() && owner.startsWith(title) ? title.length() : owner.lastIndexOf('_') + 1);
    }

    /** The title with its underscore: what a sidecar's username leaves over, or else what all names begin with. */
    private static String title(Map<String, BlackboardSidecar> sidecars) {
        for (Map.Entry<String, BlackboardSidecar> each : sidecars.entrySet()) {
            if (endsInUsername(each.getKey(), each.getValue())) {
                return each.getKey()
                        .substring(
                                0,
                                each.getKey().length()
                                        - each.getValue().username().length());
            }
        }
        String common = StringUtils.getCommonPrefix(sidecars.keySet().toArray(String[]::new));
        return common.substring(0, common.lastIndexOf('_') + 1);
    }

    /** The attempts are in order of preference. One that is only a comment or a report does not withdraw the code. */
    private static Submission submission(Identity identity, List<BlackboardAttempt> attempts) {
        BlackboardAttempt preferred = attempts.get(0);
        BlackboardAttempt graded = attempts.stream()
                .filter(BlackboardAttempt::mayHoldSource)
                .findFirst()
                .orElse(preferred);
        List<String> notes = new ArrayList<>();
        if (attempts.size() > 1) {
            String passedOver =
                    graded.equals(preferred) ? "" : "; the one of " + preferred.time.replace('T', ' ') + " has no code";
            notes.add("Of " + attempts.size() + " attempts, that of " + graded.time.replace('T', ' ') + " was graded"
                    + passedOver + ".");
        }
        Origin origin = identity.origin().toBuilder().submitted(graded.time).build();
        return new Submission(identity.with(origin), graded.files(), List.of(), notes);
    }
}
