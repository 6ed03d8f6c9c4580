package org.rastergrade.lms.export;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.input.submission.Entry;
import org.rastergrade.lms.ExportedGradebook;
import org.rastergrade.lms.Intake;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.lms.platform.NamingHabit;
import org.rastergrade.lms.roster.GroupList;
import org.rastergrade.lms.roster.Roster;
import org.rastergrade.lms.roster.RowMatch;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Names;
import org.rastergrade.results.Results;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.support.fault.BadInputException;

/** Which result each row of a gradebook takes, and which rows may have work that was not matched. */
final class RowOwners {
    private static final int EXAMPLES = 3;

    private final Map<Student, SubmissionResult> owners = new HashMap<>();
    private final Set<Student> candidates = new HashSet<>();

    /** The results that fit a row, whether or not another result has taken it. */
    final List<SubmissionResult> matched = new ArrayList<>();

    /** Why anybody without a result may have handed in all the same, as clauses. */
    private final Set<String> doubts = new LinkedHashSet<>();

    private int unmatched;
    private final Lms source;
    private final Roster roster;
    private final ExportReport report;

    RowOwners(ExportedGradebook gradebook, Results results, GroupList groups, ExportReport report) {
        this.report = report;
        source = Lms.of(results.lms());
        roster = new Roster(gradebook, source);
        List<SubmissionResult> shared =
                results.submissions().stream().filter(each -> !isPersonal(each)).toList();
        List<SubmissionResult> personal =
                results.submissions().stream().filter(RowOwners::isPersonal).toList();
        addAll(
                shared,
                groups.addMembers(
                        identities(shared),
                        Optional.of(roster),
                        warning -> report.add(ExportReport.Topic.WARNING, warning)));
        addAll(personal, identities(personal));
        if (owners.isEmpty() && candidates.stream().noneMatch(any -> !source.has(NamingHabit.GROUP_UNDER_MEMBER))) {
            throw new BadInputException("no submission matches a student in "
                    + gradebook.book().sheet().file() + ". " + whyNoneMatches(results));
        }
        for (String file : Intake.ungradedFiles(results.notices())) {
            candidates.addAll(roster.resembling(file));
            if (new Entry(file, InputStream::nullInputStream).mayHoldSource()) {
                doubts.add(file + " may be anybody's");
            }
        }
    }

    /** What the instructor has set for one person goes before any submission, such as their group's. */
    static boolean isPersonal(SubmissionResult result) {
        boolean overrideAlone = !result.hasSource()
                && result.counts()
                && result.score() != null
                && !result.origin().isFromLms();
        return overrideAlone || !result.origin().memberOf().isEmpty();
    }

    private static List<Identity> identities(List<SubmissionResult> results) {
        return results.stream().map(SubmissionResult::identity).toList();
    }

    private void addAll(List<SubmissionResult> results, List<Identity> identities) {
        List<RowMatch> matches = roster.match(identities);
        for (int index = 0; index < matches.size(); index++) {
            add(results.get(index), identities.get(index), matches.get(index));
        }
    }

    private void add(SubmissionResult result, Identity identity, RowMatch match) {
        match.students().forEach(student -> owners.put(student, result));
        candidates.addAll(match.candidates());
        if (match.students().isEmpty()) {
            unmatched++;
        } else {
            matched.add(result);
        }
        if (!match.doubt().isEmpty()) {
            boolean zeros = match.students().isEmpty() && result.id().matches("0\\d+");
            report.add(
                    ExportReport.Topic.UNMATCHED,
                    identity.label() + ": " + match.doubt()
                            + (zeros ? "; a spreadsheet may have dropped its leading zeros" : ""));
        }
        if (match.anybodys()
                && !result.origin().blank()
                && result.origin().memberOf().isEmpty()) {
            doubts.add("the unmatched " + identity.label() + " may be anybody's");
        }
        boolean misnamed = match.onlyStudent()
                .filter(student -> !Names.spells(result.name(), student.name()))
                .isPresent();
        if (source.has(NamingHabit.GROUP_UNDER_MEMBER)
                && misnamed
                && identity.origin().members().isEmpty()) {
            report.add(
                    ExportReport.Topic.WARNING,
                    identity.label()
                            + " is not named like the student with that id. If it is a group, give its members with --groups.");
            doubts.add("the members of groups are not known");
        }
    }

    private String whyNoneMatches(Results results) {
        StringJoiner examples = new StringJoiner(", ");
        for (SubmissionResult result :
                results.submissions().stream().limit(EXAMPLES).toList()) {
            Optional<String> obstacle = source.platform().importObstacle(result.id());
            if (obstacle.isPresent()) {
                return StringUtils.capitalize(obstacle.get());
            }
            examples.add(result.identity().label());
        }
        return "Check that both belong to this assignment, and give the members of groups with --groups. The submissions are "
                + examples + (results.submissions().size() > EXAMPLES ? " and more" : "");
    }

    Optional<SubmissionResult> of(Student student) {
        return Optional.ofNullable(owners.get(student));
    }

    boolean mayOwnUnmatched(Student student) {
        return candidates.contains(student);
    }

    /** Why a student without a result may have handed in, given what the gradebook says of them. */
    Optional<String> doubtAboutAbsence(Gradebook.HandedIn handedIn) {
        if (unmatched > matched.size()) {
            return Optional.of("most submissions are unmatched");
        }
        return handedIn == Gradebook.HandedIn.NOTHING
                ? Optional.empty()
                : doubts.stream().findFirst();
    }
}
