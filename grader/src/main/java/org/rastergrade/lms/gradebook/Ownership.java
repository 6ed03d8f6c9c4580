package org.rastergrade.lms.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.fault.BadInputException;
import org.rastergrade.lms.Lms;
import org.rastergrade.results.Names;
import org.rastergrade.results.Origin;
import org.rastergrade.results.Results;
import org.rastergrade.results.SubmissionResult;

/** Which result each row of a gradebook takes, and what is left in doubt. */
final class Ownership {
    final Map<Student, SubmissionResult> owners = new HashMap<>();
    final Set<Student> disputed = new HashSet<>();
    /** A line for each result that has no row. */
    final List<String> unmatched = new ArrayList<>();
    /** The results that fit a row, whether or not another result has taken it. */
    final List<SubmissionResult> matched = new ArrayList<>();
    /** The names of submissions that may be by several people, of whom at most one is known. */
    final List<String> possibleGroups = new ArrayList<>();

    private final Lms source;

    Ownership(Gradebook book, Results results) {
        source = Lms.of(results.lms());
        Roster roster = new Roster(book, source);
        addAll(
                roster,
                results.submissions().stream()
                        .filter(each -> !isOverrideAlone(each))
                        .toList());
        // A score that the instructor has set for one person goes before that of any submission, such as their team's.
        addAll(
                roster,
                results.submissions().stream()
                        .filter(Ownership::isOverrideAlone)
                        .toList());
        if (owners.isEmpty() && disputed.isEmpty()) {
            throw new BadInputException("no submission matches a student in "
                    + book.sheet().file() + ". " + Conventions.whyNoneMatches(results));
        }
    }

    private static boolean isOverrideAlone(SubmissionResult result) {
        return !result.hasSource()
                && result.counts()
                && result.score() != null
                && result.origin().equals(Origin.NONE);
    }

    private void addAll(Roster roster, List<SubmissionResult> results) {
        List<Match> matches =
                roster.match(results.stream().map(SubmissionResult::identity).toList());
        for (int i = 0; i < matches.size(); i++) {
            add(results.get(i), matches.get(i));
        }
    }

    private void add(SubmissionResult result, Match match) {
        if (match.isSure()) {
            match.students().forEach(student -> owners.put(student, result));
            matched.add(result);
        } else {
            disputed.addAll(match.students());
            unmatched.add(result.identity().label() + ": " + match.doubt()
                    + (match.students().isEmpty() && result.id().matches("0\\d+")
                            ? "; a spreadsheet may have dropped its leading zeros"
                            : ""));
        }
        // Canvas files a group under its name and one member's id. Moodle numbers groups apart from people.
        if (source == (match.isSure() ? Lms.CANVAS : Lms.MOODLE)
                && match.students().size() == 1
                && !Names.spells(result.name(), match.students().get(0).name())) {
            possibleGroups.add(result.identity().label());
        }
    }

    /** Why a student without a result may have handed in all the same, as a clause. */
    Optional<String> doubtAboutAbsences() {
        if (!possibleGroups.isEmpty()) {
            return Optional.of("the members of groups are not known");
        }
        return unmatched.size() > matched.size() ? Optional.of("most submissions are unmatched") : Optional.empty();
    }
}
