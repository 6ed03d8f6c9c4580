package org.rastergrade.lms.gradebook;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rastergrade.lms.Lms;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Names;
import org.rastergrade.results.Origin;

/** Finds the rows of submissions: by id first, by name only when that is unique, and never by guessing. */
public final class Roster {
    private final Gradebook book;
    private final Lms source;
    private final Map<String, List<Student>> byKey;
    private final Map<String, List<Student>> byId;
    private final Map<String, List<Student>> byName;
    private final Map<String, List<Student>> byGroup;

    /** {@code source} is where the submissions came from. */
    public Roster(Gradebook book, Lms source) {
        this.book = book;
        this.source = source;
        // One LMS's numbers mean nothing in another's gradebook.
        byKey = index(student -> book.lms() == source ? Set.of(student.key()) : Set.of());
        byId = index(Student::ids);
        byName = index(student -> Names.keys(student.name()));
        byGroup = index(student -> Set.of(Names.key(student.group())));
    }

    private Map<String, List<Student>> index(Function<Student, Set<String>> keys) {
        Map<String, List<Student>> index = new HashMap<>();
        book.students()
                .forEach(student -> keys.apply(student)
                        .forEach(key -> index.computeIfAbsent(key, any -> new ArrayList<>())
                                .add(student)));
        index.remove("");
        return index;
    }

    private static List<Student> find(Map<String, List<Student>> index, String key) {
        return index.getOrDefault(key, List.of());
    }

    /** A match for each, in order. A row that two submissions claim goes to neither. */
    public List<Match> match(List<Identity> identities) {
        List<Match> matches = identities.stream().map(this::match).toList();
        Map<Integer, List<Identity>> claims = new HashMap<>();
        for (int i = 0; i < matches.size(); i++) {
            for (Student student : matches.get(i).isSure() ? matches.get(i).students() : List.<Student>of()) {
                claims.computeIfAbsent(student.row().line(), line -> new ArrayList<>())
                        .add(identities.get(i));
            }
        }
        return matches.stream()
                .map(match -> match.students().stream()
                        .map(student -> claims.getOrDefault(student.row().line(), List.of()))
                        .filter(claimants -> match.isSure() && claimants.size() > 1)
                        .findFirst()
                        .map(claimants -> new Match(
                                match.students(),
                                "ambiguous: "
                                        + claimants.stream()
                                                .map(Identity::label)
                                                .collect(joining(" and ")) + " fit the same row"))
                        .orElse(match))
                .toList();
    }

    private Match match(Identity identity) {
        Origin origin = identity.origin();
        List<Student> team = source == Lms.MOODLE ? find(byGroup, Names.key(identity.name())) : List.of();
        if (!team.isEmpty()) {
            return Match.sure(team);
        }
        if (!origin.members().isEmpty()
                && find(byKey, Student.plainId(origin.key())).isEmpty()) {
            List<Match> members = origin.members().stream()
                    .map(member -> byIdOrName(member, member))
                    .toList();
            List<Student> found = members.stream()
                    .filter(Match::isSure)
                    .flatMap(each -> each.students().stream())
                    .distinct()
                    .toList();
            return found.isEmpty() ? Match.single(found, "group's members") : Match.sure(found);
        }
        if (!origin.key().isEmpty() && !byKey.isEmpty()) {
            Match keyed = byKey(identity);
            // Another id is another person, whatever the name. Only Sakai replaces some logins in its downloads.
            if (!keyed.students().isEmpty() || source != Lms.SAKAI) {
                return keyed;
            }
        }
        return origin.equals(Origin.NONE)
                ? byIdOrName(identity.id(), identity.name().isEmpty() ? identity.id() : identity.name())
                : byIdOrName(origin.username(), identity.name());
    }

    private Match byKey(Identity identity) {
        List<Student> found = Stream.concat(Stream.of(identity.origin().key()), identity.origin().otherKeys().stream())
                .flatMap(key -> find(byKey, Student.plainId(key)).stream())
                .distinct()
                .toList();
        List<Student> named = found.stream()
                .filter(student -> Names.compatible(student.name(), identity.name()))
                .toList();
        // A Moodle group's number can be the same as some participant's.
        if (source == Lms.MOODLE && found.size() == 1 && named.isEmpty() && !isBlind(identity, found.get(0))) {
            return new Match(
                    found,
                    "its number is that of " + found.get(0).label() + ", but the names differ; it may be a group");
        }
        return Match.single(found.size() > 1 && named.size() == 1 ? named : found, "id");
    }

    /** A blind download has the word "Participant" where the name would be. */
    private static boolean isBlind(Identity identity, Student student) {
        return String.join("", Names.words(student.row().cell(0)))
                .startsWith(String.join("", Names.words(identity.name())));
    }

    private Match byIdOrName(String id, String name) {
        List<Student> found = find(byId, Student.plainId(id));
        // What a Brightspace download has before the name is only probably a username.
        if (source == Lms.BRIGHTSPACE && !id.equals(name)) {
            found = found.stream()
                    .filter(student -> Names.compatible(student.name(), name))
                    .toList();
        }
        if (!found.isEmpty()) {
            return Match.single(found, "id");
        }
        List<Student> named = Stream.of(Names.key(name), String.join("", Names.words(name)), Names.key(id + " " + name))
                .flatMap(key -> find(byName, key).stream())
                .distinct()
                .toList();
        return Match.single(named, named.isEmpty() ? "id or name" : "name");
    }
}
