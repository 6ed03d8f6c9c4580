package org.rastergrade.lms.roster;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.assess.adjustment.Addressee;
import org.rastergrade.assess.adjustment.LmsTiming;
import org.rastergrade.assess.adjustment.Overrides;
import org.rastergrade.assess.adjustment.Ruling;
import org.rastergrade.input.submission.Submission;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.gradebook.NumericIds;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.lms.platform.NamingHabit;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.support.fault.BadInputException;

/** Finds whom each of the instructor's overrides is for. A member of a group who has one gets a result of their own. */
final class OverrideTargets {
    /** The download's, and then those that an override has added. */
    final List<Enrolment.Entrant> entrants;

    /** By the submission's id. */
    final Map<String, List<Ruling>> rulings;

    final List<String> notices = new ArrayList<>();

    private final Enrolment enrolment;
    private final Set<String> takenIds = new HashSet<>();
    private final List<Addressee> addressees = new ArrayList<>();
    private final Map<Identity, Enrolment.Entrant> groupOfMember = new LinkedHashMap<>();

    OverrideTargets(Enrolment enrolment, Overrides overrides) {
        this.enrolment = enrolment;
        entrants = new ArrayList<>(enrolment.entrants);
        entrants.forEach(each -> takenIds.add(each.identity().id()));
        entrants.forEach(this::address);
        List<Ruling> given =
                overrides.rulings().stream().map(this::withoutDecimals).toList();
        given.forEach(this::requireOneMeaning);
        rulings = new Overrides(given).assignTo(addressees);
        List<Ruling> unplaced = Objects.requireNonNullElse(rulings.remove(""), List.of());
        groupOfMember.forEach(this::separate);
        unplaced.forEach(this::record);
    }

    private void address(Enrolment.Entrant entrant) {
        Identity identity = entrant.identity();
        Set<String> ids = new HashSet<>(Set.of(identity.id()));
        Set<String> aliases = new HashSet<>(entrant.aliases());
        if (entrant.members().size() == 1) {
            GroupMember only = entrant.members().get(0);
            aliases.addAll(only.ids());
            aliases.add(only.name().toLowerCase(Locale.ROOT));
        } else {
            for (GroupMember member : entrant.members()) {
                // Where a group's work is filed under a member's id, that id means the member.
                if (member.ids().contains(Student.plainId(identity.id()))
                        && !identity.name().isEmpty()) {
                    ids.clear();
                }
                Identity own = memberIdentity(identity, member);
                groupOfMember.put(own, entrant);
                addressees.add(new Addressee(own, Set.of(), member.ids()));
            }
        }
        addressees.add(new Addressee(identity, ids, aliases));
    }

    private Identity memberIdentity(Identity group, GroupMember member) {
        String id = member.id();
        while (!takenIds.add(id)) {
            id += " in " + (group.name().isEmpty() ? group.id() : group.name());
        }
        Origin origin = new Origin.Builder()
                .username(member.id())
                .submitted(group.origin().submitted())
                .late(group.origin().late())
                .memberOf(group.id())
                .build();
        return new Identity(id, member.nameOrId(), origin);
    }

    /** A row for 4411.0 is for 4411, unless a submission is called just that. */
    private Ruling withoutDecimals(Ruling ruling) {
        String written = ruling.student();
        if (addressees.stream()
                .anyMatch(each -> each.ids().contains(written) || each.name().equals(written))) {
            return ruling;
        }
        return new Ruling(
                ruling.place(),
                NumericIds.withoutDecimals(written),
                ruling.due(),
                ruling.score(),
                ruling.adjust(),
                ruling.reason());
    }

    /** Moodle numbers groups apart from people, so a number can mean either. */
    private void requireOneMeaning(Ruling ruling) {
        if (!enrolment.source.has(NamingHabit.GROUP_NUMBERS_CLASH) || enrolment.roster.isEmpty()) {
            return;
        }
        List<Student> numbered = enrolment.roster.get().withKey(ruling.student());
        for (Enrolment.Entrant entrant : enrolment.entrants) {
            if (!numbered.isEmpty()
                    && entrant.identity().id().equals(ruling.student())
                    && !entrant.members().isEmpty()) {
                throw new BadInputException(
                        ruling.place() + ": '" + ruling.student() + "' is the number of a group and of "
                                + numbered.get(0).label() + "; write the group's name or the student's address");
            }
        }
    }

    private void separate(Identity member, Enrolment.Entrant group) {
        List<Ruling> own = rulings.get(member.id());
        if (own == null) {
            return;
        }
        Identity shared = group.identity();
        notices.add(own.get(0).place() + ": this counts for " + member.name() + " alone. For the whole group, write '"
                + (shared.name().isEmpty() ? shared.id() : shared.name()) + "'.");
        own.addAll(0, rulings.getOrDefault(shared.id(), List.of()));
        entrants.add(new Enrolment.Entrant(group.submission().by(member), List.of(), Set.of(), group.timing()));
    }

    /** A score for somebody without a submission still counts. */
    private void record(Ruling ruling) {
        Optional<RowMatch> row = enrolment.roster.map(each -> each.person(ruling.student(), ""));
        String notice = ruling.place() + ": there is no submission by '" + ruling.student() + "'"
                + (ruling.score().isPresent()
                        ? "; the score is recorded under that name."
                        : ", so the row has no effect.");
        if (row.isPresent() && row.get().students().isEmpty()) {
            notice += " Nor can it be found in the gradebook: " + row.get().doubt() + ".";
        } else if (row.isEmpty() && enrolment.source != Lms.FOLDER) {
            notice += " With --gradebook or --groups, any id or name in that file will do.";
        }
        notices.add(notice);
        if (ruling.score().isPresent()) {
            Submission none = Submission.of(new Identity(ruling.student(), "", Origin.NONE), List.of());
            entrants.add(new Enrolment.Entrant(none, List.of(), Set.of(), LmsTiming.of(LmsTiming.Verdict.SILENT)));
            rulings.put(ruling.student(), List.of(ruling));
            row.ifPresent(match -> match.students().forEach(enrolment.absent::remove));
        }
    }
}
