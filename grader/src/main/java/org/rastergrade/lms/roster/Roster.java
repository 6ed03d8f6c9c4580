package org.rastergrade.lms.roster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rastergrade.lms.ExportedGradebook;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.lms.platform.NamingHabit;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Names;
import org.rastergrade.results.Origin;

/** Finds the rows of submissions: by id first, by name only when that is unique, and never by guessing. */
public final class Roster {
    private final Lms source;
    private final List<Student> students;
    private final Map<String, List<Student>> byKey;
    private final Map<String, List<Student>> byId;
    private final Map<String, List<Student>> byName;
    private final Map<String, List<Student>> byGroup;

    /** {@code source} is where the submissions came from. */
    public Roster(ExportedGradebook gradebook, Lms source) {
        this.source = source;
        students = gradebook.book().students();
        // One LMS's numbers mean nothing in another's gradebook.
        byKey = index(student -> gradebook.lms() == source ? Set.of(student.key()) : Set.of());
        byId = index(Student::ids);
        byName = index(student -> Names.keys(student.name()));
        byGroup = index(student -> Set.of(Names.key(student.group())));
    }

    private Map<String, List<Student>> index(Function<Student, Set<String>> keys) {
        Map<String, List<Student>> index = new HashMap<>();
        for (Student student : students) {
            for (String key : keys.apply(student)) {
                index.computeIfAbsent(key, any -> new ArrayList<>()).add(student);
            }
        }
        index.remove("");
        return index;
    }

    private static List<Student> find(Map<String, List<Student>> index, String key) {
        return index.getOrDefault(key, List.of());
    }

    List<Student> withKey(String key) {
        return find(byKey, Student.plainId(key));
    }

    /** A match for each, in order. A row that two claim goes to neither, unless one is the student's own and not a group's. */
    public List<RowMatch> match(List<Identity> identities) {
        List<RowMatch> matches = new ArrayList<>();
        Map<Student, List<Integer>> claims = new LinkedHashMap<>();
        for (int index = 0; index < identities.size(); index++) {
            matches.add(match(identities.get(index)));
            for (Student student : matches.get(index).students()) {
                claims.computeIfAbsent(student, any -> new ArrayList<>()).add(index);
            }
        }
        claims.forEach((student, claimants) -> {
            if (claimants.size() > 1) {
                settle(student, claimants, identities, matches);
            }
        });
        return matches;
    }

    private static void settle(
            Student student, List<Integer> claimants, List<Identity> identities, List<RowMatch> matches) {
        List<Integer> own = claimants.stream()
                .filter(index -> identities.get(index).origin().members().isEmpty())
                .toList();
        String labels =
                claimants.stream().map(index -> identities.get(index).label()).collect(Collectors.joining(" and "));
        RowMatch contested = new RowMatch(
                List.of(),
                List.of(student),
                "ambiguous: " + labels + " fit the same row, that of " + student.label(),
                false);
        for (int index : claimants) {
            if (own.size() != 1) {
                matches.set(index, matches.get(index).without(student).plus(contested));
            } else if (!own.contains(index)) {
                matches.set(index, matches.get(index).without(student));
            }
        }
    }

    RowMatch match(Identity identity) {
        Origin origin = identity.origin();
        if (!origin.memberOf().isEmpty()) {
            return person(origin.username(), identity.name());
        }
        List<Student> team = find(byGroup, Names.key(identity.name()));
        if (source.has(NamingHabit.GROUP_NUMBERS_CLASH) && !team.isEmpty()) {
            return team(identity.name(), team);
        }
        RowMatch members = RowMatch.sure(
                source.has(NamingHabit.GROUP_UNDER_MEMBER) && !origin.members().isEmpty()
                        ? withKey(origin.key())
                        : List.of());
        for (String member : origin.members()) {
            members = members.plus(person(member, origin.memberNames().getOrDefault(member, ""))
                    .about(member));
        }
        // Without a row for any member, the gradebook may have one for the group.
        return members.students().isEmpty() && members.candidates().isEmpty() ? author(identity) : members;
    }

    /** Groups such as "1-2" and "2-1" are filed under one key. */
    private static RowMatch team(String name, List<Student> found) {
        List<Student> exact = found.stream()
                .filter(each -> each.group().replace('_', ' ').equals(name))
                .toList();
        if (!exact.isEmpty()) {
            return RowMatch.sure(exact);
        }
        return found.stream().map(Student::group).distinct().count() == 1
                ? RowMatch.sure(found)
                : RowMatch.ambiguous(found, "group");
    }

    /** Somebody whom the instructor or a list of members names. Without a name, the id may be one. */
    RowMatch person(String id, String name) {
        return withKey(id).size() == 1 ? RowMatch.sure(withKey(id)) : byIdOrName(id, name.isEmpty() ? id : name);
    }

    private RowMatch author(Identity identity) {
        Origin origin = identity.origin();
        if (!origin.isFromLms()) {
            return person(identity.id(), identity.name());
        }
        if (!origin.key().isEmpty() && !byKey.isEmpty()) {
            RowMatch keyed = byKey(identity);
            // Another id is another person, whatever the name.
            if (!keyed.anybodys() || !source.has(NamingHabit.IDS_MAY_BE_REPLACED)) {
                return keyed;
            }
        }
        RowMatch found = byIdOrName(origin.username(), identity.name());
        boolean misnamed = found.onlyStudent()
                .filter(each -> !Names.compatible(each.name(), identity.name()))
                .isPresent();
        return misnamed && source.has(NamingHabit.USERNAME_IS_GUESSED)
                ? byName(origin.username(), identity.name())
                : found;
    }

    private RowMatch byKey(Identity identity) {
        Set<Student> keyed = new LinkedHashSet<>(withKey(identity.origin().key()));
        identity.origin().otherKeys().forEach(key -> keyed.addAll(withKey(key)));
        List<Student> found = List.copyOf(keyed);
        if (found.isEmpty() && source.has(NamingHabit.GROUP_UNDER_MEMBER)) {
            // Even a group would have a student's id, so this is somebody from outside the class, or a damaged id.
            return new RowMatch(List.of(), resembling(identity.name()), "no row has this id", false);
        }
        if (source.has(NamingHabit.GROUP_NUMBERS_CLASH) && found.size() == 1 && mayBeGroup(identity, found.get(0))) {
            return new RowMatch(
                    List.of(),
                    found,
                    "its number is that of " + found.get(0).label() + ", but the names differ; it may be a group",
                    true);
        }
        List<Student> named = found.stream()
                .filter(each -> Names.compatible(each.name(), identity.name()))
                .toList();
        return RowMatch.single(found.size() > 1 && named.size() == 1 ? named : found, "id");
    }

    /** A blind download has the word "Participant" where the name would be. */
    private boolean mayBeGroup(Identity identity, Student student) {
        boolean blind = Names.runTogether(student.row().cell(0)).startsWith(Names.runTogether(identity.name()));
        return !blind
                && (student.name().isEmpty() ? !byGroup.isEmpty() : !Names.compatible(student.name(), identity.name()));
    }

    private RowMatch byIdOrName(String id, String name) {
        List<Student> found = find(byId, Student.plainId(id));
        return found.isEmpty() ? byName(id, name) : RowMatch.single(found, "id");
    }

    private RowMatch byName(String id, String name) {
        Set<Student> named = new LinkedHashSet<>(find(byName, Names.key(name)));
        named.addAll(find(byName, Names.runTogether(name)));
        named.addAll(find(byName, Names.key(id + " " + name)));
        return RowMatch.single(List.copyOf(named), named.isEmpty() ? "id or name" : "name");
    }

    /** Those who have a name or an id that shows in a text, such as a file's name. */
    public List<Student> resembling(String text) {
        List<String> words = Names.words(text);
        String letters = Names.runTogether(text);
        List<Student> found = new ArrayList<>();
        for (Student student : students) {
            List<String> name = Names.words(student.name());
            boolean spelled =
                    !name.isEmpty() && name.stream().filter(letters::contains).count() >= Math.min(2, name.size());
            if (spelled || !Collections.disjoint(words, name) || !Collections.disjoint(words, student.ids())) {
                found.add(student);
            }
        }
        return found;
    }
}
