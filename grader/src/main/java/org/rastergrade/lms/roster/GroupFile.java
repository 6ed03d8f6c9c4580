package org.rastergrade.lms.roster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.rastergrade.lms.gradebook.IdentityColumns;
import org.rastergrade.lms.gradebook.NumericIds;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.table.Row;
import org.rastergrade.support.table.Sheet;

/** Reads who is in which group, from an LMS's export of its groups or from a table of one's own. */
final class GroupFile {
    private static final List<String> GROUP_HEADINGS =
            List.of("group name", "group", "team name", "team", "groups", "group code", "gruppe", "groupe", "grupo");

    /** In Canvas's export, "user id" is the registrar's. The id in its downloads goes first. */
    private static final List<String> ID_HEADINGS = List.of("canvas user id", "user id", "login id");

    private static final Pattern MEMBER_HEADING = Pattern.compile("(member|student|partner)s?( ?\\d+)?");

    private GroupFile() {}

    static Map<String, List<GroupMember>> read(Path file) {
        Set<String> known = new HashSet<>(GROUP_HEADINGS);
        known.add("group_name");
        Sheet sheet = Sheet.read(file, known);
        int group = columns(sheet, GROUP_HEADINGS).stream()
                .findFirst()
                .orElseThrow(
                        () -> sheet.error(
                                sheet.header(),
                                "no column is headed 'group'. Give the LMS's export of the groups, or a table with the columns 'group' and 'student'"));
        IdentityColumns identity = IdentityColumns.before(sheet, sheet.width());
        Set<Integer> ids = new LinkedHashSet<>(columns(sheet, ID_HEADINGS));
        ids.addAll(identity.ids());
        List<Integer> lists = sheet.columns()
                .filter(column -> MEMBER_HEADING.matcher(sheet.heading(column)).matches())
                .boxed()
                .toList();
        boolean listsMembers = lists.size() > 1 || (ids.isEmpty() && !lists.isEmpty());
        if (!listsMembers && ids.isEmpty() && identity.names().isEmpty()) {
            throw sheet.error(
                    sheet.header(),
                    "no column says who the members are. Head one 'student', with an id or a name in each row");
        }
        Map<String, List<GroupMember>> groups = new LinkedHashMap<>();
        boolean numbered = NumericIds.gainedDecimals(sheet.cells(group));
        for (Row row : sheet.rows()) {
            String name = numbered ? NumericIds.withoutDecimals(row.cell(group)) : row.cell(group);
            List<GroupMember> members = listsMembers
                    ? listed(filled(row, lists))
                    : List.of(GroupMember.of(filled(row, ids), String.join(" ", filled(row, identity.names()))));
            // An LMS also lists the students who are in no group, and the groups that have no students.
            for (GroupMember member : members) {
                if (!name.isEmpty() && !member.id().isEmpty()) {
                    groups.computeIfAbsent(name, any -> new ArrayList<>()).add(member);
                }
            }
        }
        if (groups.isEmpty()) {
            throw new BadInputException(file + " lists no group with a member");
        }
        return groups;
    }

    /** In the order of the headings that are asked for. */
    private static List<Integer> columns(Sheet sheet, List<String> headings) {
        return headings.stream()
                .map(heading -> sheet.column(heading, heading.replace(' ', '_')))
                .filter(column -> column >= 0)
                .toList();
    }

    private static List<String> filled(Row row, Collection<Integer> columns) {
        return columns.stream().map(row::cell).filter(cell -> !cell.isEmpty()).toList();
    }

    private static List<GroupMember> listed(List<String> cells) {
        List<GroupMember> members = new ArrayList<>();
        for (String member : String.join(";", cells).split(";", -1)) {
            members.add(GroupMember.of(List.of(member.strip()), ""));
        }
        return members;
    }
}
