package org.rastergrade.lms.roster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.assess.adjustment.LmsTiming;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.lms.ExportedGradebook;
import org.rastergrade.lms.Intake;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.lms.platform.ClassTimings;
import org.rastergrade.lms.platform.MatchedSubmission;
import org.rastergrade.lms.platform.NamingHabit;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Names;
import org.rastergrade.results.Origin;

/** A download, with what a gradebook and a list of groups add to it. */
final class Enrolment {
    /**
     * A submission and its authors.
     *
     * @param members none for one person's work
     * @param aliases the other ids of that one person
     */
    record Entrant(Submission submission, List<GroupMember> members, Set<String> aliases, LmsTiming timing) {
        Identity identity() {
            return submission.identity();
        }
    }

    final Lms source;
    final Optional<Roster> roster;
    final List<Entrant> entrants = new ArrayList<>();
    final List<String> notices = new ArrayList<>();

    /** The rows that no submission belongs to, or may belong to. */
    final Set<Student> absent = new LinkedHashSet<>();

    private final GroupList groups;

    Enrolment(Intake intake, Optional<ExportedGradebook> gradebook, GroupList groups, Assignment.Terms terms) {
        this.groups = groups;
        source = intake.lms();
        roster = gradebook.map(book -> new Roster(book, source));
        gradebook.ifPresent(each -> absent.addAll(each.book().students()));
        List<Identity> identities = groups.addMembers(
                intake.submissions().stream().map(Submission::identity).toList(), roster, notices::add);
        List<RowMatch> matches = roster.map(each -> each.match(identities))
                .orElse(Collections.nCopies(identities.size(), RowMatch.NO_GRADEBOOK));
        List<MatchedSubmission> matched = new ArrayList<>();
        for (int index = 0; index < identities.size(); index++) {
            matched.add(new MatchedSubmission(
                    identities.get(index), matches.get(index).students()));
        }
        ClassTimings timings = source.platform().timings(matched, gradebook.map(ExportedGradebook::book), terms);
        notices.addAll(timings.notices());
        for (int index = 0; index < identities.size(); index++) {
            Identity identity = identities.get(index);
            add(
                    intake.submissions().get(index).by(identity),
                    matches.get(index),
                    timings.byId().getOrDefault(identity.id(), LmsTiming.of(LmsTiming.Verdict.SILENT)));
        }
    }

    private void add(Submission submission, RowMatch match, LmsTiming timing) {
        Identity identity = submission.identity();
        match.students().forEach(absent::remove);
        match.candidates().forEach(absent::remove);
        if (!match.doubt().isEmpty()) {
            notices.add(identity.label() + " is unmatched in the gradebook: " + match.doubt() + ".");
        }
        List<GroupMember> members = members(identity, match);
        if (identity.origin().members().isEmpty() && !members.isEmpty()) {
            identity = GroupMember.listedIn(identity, members);
        }
        Origin.Builder origin = identity.origin().toBuilder();
        timing.submitted().ifPresent(time -> origin.submitted(time.toString()));
        origin.blank(submission.entries().isEmpty()
                && identity.origin().submitted().isEmpty()
                && timing.submitted().isEmpty());
        Optional<Student> author = match.onlyStudent().filter(any -> members.size() < 2);
        if (identity.origin().isFromLms() && identity.origin().username().isEmpty()) {
            // It tells namesakes apart in another of the LMS's exports.
            author.flatMap(Student::address).ifPresent(origin::username);
        }
        String name = identity.name();
        if (source.has(NamingHabit.NAMES_RUN_TOGETHER)
                && author.isPresent()
                && !name.isEmpty()
                && Names.spells(name, author.get().name())) {
            name = author.get().name();
        }
        Set<String> aliases = new HashSet<>(author.map(Student::ids).orElse(Set.of()));
        entrants.add(new Entrant(
                submission.by(new Identity(identity.id(), name, origin.build())), members, aliases, timing));
    }

    private List<GroupMember> members(Identity identity, RowMatch match) {
        Origin origin = identity.origin();
        List<GroupMember> members = new ArrayList<>();
        for (String id : origin.members()) {
            String name = origin.memberNames().getOrDefault(id, "");
            Optional<Student> row = roster.flatMap(each -> each.person(id, name).onlyStudent());
            Set<String> ids = groups.idsOf(id);
            row.ifPresent(student -> ids.addAll(student.ids()));
            members.add(
                    new GroupMember(id, name.isEmpty() ? row.map(Student::name).orElse("") : name, ids));
        }
        boolean team = match.students().stream()
                .anyMatch(student -> Names.key(student.group()).equals(Names.key(identity.name()))
                        && !student.group().isEmpty());
        if (members.isEmpty() && team) {
            match.students().forEach(student -> members.add(GroupMember.of(student, source)));
        }
        return members;
    }
}
