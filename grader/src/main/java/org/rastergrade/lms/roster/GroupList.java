package org.rastergrade.lms.roster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Names;

/** The groups that the instructor has given, for a download that does not name their members. */
public final class GroupList {
    public static final GroupList NONE = new GroupList(Map.of());

    private final Map<String, List<GroupMember>> groups;

    private GroupList(Map<String, List<GroupMember>> groups) {
        this.groups = groups;
    }

    public static GroupList read(Path file) {
        return new GroupList(GroupFile.read(file));
    }

    /** The same identities in order, with members in those that bear a group's name or are by one of its members. */
    public List<Identity> addMembers(List<Identity> identities, Optional<Roster> roster, Consumer<String> warn) {
        List<Identity> completed = new ArrayList<>(identities);
        List<Optional<Student>> rows = new ArrayList<>();
        identities.forEach(
                identity -> rows.add(roster.flatMap(each -> each.match(identity).onlyStudent())));
        groups.forEach((group, members) -> {
            Map<Integer, List<GroupMember>> authors = new TreeMap<>();
            for (GroupMember member : members) {
                Optional<Student> row = roster.flatMap(
                        each -> each.person(member.id(), member.name()).onlyStudent());
                for (int index = 0; index < identities.size(); index++) {
                    boolean rowsKnown = row.isPresent() && rows.get(index).isPresent();
                    if (rowsKnown ? row.equals(rows.get(index)) : isAuthor(member, identities.get(index))) {
                        authors.computeIfAbsent(index, any -> new ArrayList<>()).add(member);
                    }
                }
            }
            List<Integer> named = IntStream.range(0, identities.size())
                    .filter(index -> bearsName(identities.get(index), group))
                    .boxed()
                    .toList();
            // A number in a group's file name may be anybody's, so its name goes first.
            authors.keySet()
                    .removeIf(index -> !named.contains(index)
                            && groups.keySet().stream().anyMatch(other -> bearsName(identities.get(index), other)));
            named.forEach(index -> authors.putIfAbsent(index, List.of()));
            share(group, authors, completed, warn);
        });
        return completed;
    }

    /** A member who handed in keeps their own work. The others share it, or are in doubt if there are several. */
    private void share(
            String group, Map<Integer, List<GroupMember>> authors, List<Identity> identities, Consumer<String> warn) {
        List<GroupMember> others = new ArrayList<>(groups.getOrDefault(group, List.of()));
        authors.values().forEach(others::removeAll);
        if (authors.isEmpty()) {
            warn.accept("No submission bears the name of the group '" + group + "' or of one of its members.");
        } else if (authors.size() > 1) {
            warn.accept("The group '" + group + "' has " + authors.size()
                    + " submissions. Each counts for whoever handed it in"
                    + (others.isEmpty() ? "." : "; the other members need an override with a 'score'."));
        }
        authors.forEach((index, own) -> {
            Identity identity = identities.get(index);
            List<GroupMember> members = new ArrayList<>(own);
            members.addAll(others);
            String name = authors.size() == 1 && members.size() > 1 ? group : identity.name();
            identities.set(index, GroupMember.listedIn(new Identity(identity.id(), name, identity.origin()), members));
        });
    }

    private static boolean bearsName(Identity identity, String group) {
        String name = identity.name().isEmpty() ? identity.id() : identity.name();
        String letters = Names.runTogether(group);
        return !letters.isEmpty() && letters.equals(Names.runTogether(name));
    }

    private static boolean isAuthor(GroupMember member, Identity identity) {
        if (member.ids().contains(Student.plainId(identity.id()))
                || member.ids().contains(Student.plainId(identity.origin().username()))) {
            return true;
        }
        // With ids on both sides, the same name is a namesake's.
        boolean idsDiffer =
                identity.origin().key().matches("\\d+") && member.id().matches("\\d+");
        return !idsDiffer && Names.keys(member.nameOrId()).contains(Names.runTogether(identity.name()));
    }

    /** Every id that the file gives for a member. */
    Set<String> idsOf(String memberId) {
        Set<String> ids = new HashSet<>(Set.of(Student.plainId(memberId)));
        for (List<GroupMember> members : groups.values()) {
            members.stream().filter(member -> member.id().equals(memberId)).forEach(member -> ids.addAll(member.ids()));
        }
        return ids;
    }
}
