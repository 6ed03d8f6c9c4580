package org.rastergrade.lms.roster;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.gradebook.NumericIds;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.lms.platform.NamingHabit;
import org.rastergrade.results.Identity;

/**
 * One of those who share a submission.
 *
 * @param id the one by which a gradebook most surely finds them; a name where there is none
 * @param ids every id that is known, in lower case
 */
record GroupMember(String id, String name, Set<String> ids) {
    static GroupMember of(List<String> ids, String name) {
        Set<String> plain = ids.stream().map(Student::plainId).collect(Collectors.toSet());
        return new GroupMember(ids.isEmpty() ? name : NumericIds.withoutDecimals(ids.get(0)), name, plain);
    }

    /** An address goes first where the key is a number that holds for one assignment only. */
    static GroupMember of(Student student, Lms source) {
        String first = student.ids().stream().findFirst().orElse(student.name());
        String id =
                source.has(NamingHabit.GROUP_NUMBERS_CLASH) ? student.address().orElse(first) : first;
        return new GroupMember(id, student.name().isEmpty() ? student.label() : student.name(), student.ids());
    }

    String nameOrId() {
        return name.isEmpty() ? id : name;
    }

    static Identity listedIn(Identity group, List<GroupMember> members) {
        Map<String, String> names = new HashMap<>();
        members.forEach(member -> names.put(member.id, member.name));
        return group.with(group.origin().toBuilder()
                .members(members.stream().map(GroupMember::id).toList())
                .memberNames(names)
                .build());
    }
}
