package org.rastergrade.lms.roster;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.adjustment.Ruling;
import org.rastergrade.fault.BadInputException;
import org.rastergrade.lms.Intake;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.Match;
import org.rastergrade.lms.gradebook.Roster;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Names;
import org.rastergrade.results.Origin;
import org.rastergrade.submission.Submission;

/** A download, with what a gradebook adds to it. The maps are by the submission's id. */
final class Comparison {
    final List<Submission> submissions = new ArrayList<>();
    /** The other ids of a submission's one author. */
    final Map<String, Set<String>> aliases = new HashMap<>();
    /** The deadlines that the LMS has granted. */
    final Map<String, LocalDateTime> extensions = new HashMap<>();

    final Set<Student> absent = new LinkedHashSet<>();
    final List<String> notices = new ArrayList<>();

    /** The student whose id is also that of somebody else's submission. */
    private final Map<String, Student> namesakes = new HashMap<>();

    Comparison(Intake intake, Optional<Gradebook> gradebook) {
        gradebook.ifPresentOrElse(book -> compare(intake, book), () -> submissions.addAll(intake.submissions()));
    }

    private void compare(Intake intake, Gradebook book) {
        absent.addAll(book.students());
        List<Match> matches = new Roster(book, intake.lms())
                .match(intake.submissions().stream().map(Submission::identity).toList());
        Map<String, Student> byKey =
                book.students().stream().collect(toMap(Student::key, student -> student, (first, next) -> first));
        for (int i = 0; i < matches.size(); i++) {
            Submission submission = intake.submissions().get(i);
            Match match = matches.get(i);
            add(submission, match, book, intake.lms());
            Student namesake = byKey.get(submission.identity().id());
            if (namesake != null && match.isSure() && !match.students().equals(List.of(namesake))) {
                namesakes.put(submission.identity().id(), namesake);
            }
        }
    }

    private void add(Submission submission, Match match, Gradebook book, Lms source) {
        Identity identity = submission.identity();
        match.students().forEach(absent::remove);
        if (!match.isSure()) {
            notices.add(identity.label() + " is unmatched in the gradebook: " + match.doubt() + ".");
            submissions.add(submission);
            return;
        }
        Student first = match.students().get(0);
        if (match.students().size() == 1) {
            aliases.put(identity.id(), first.ids());
        }
        Origin origin = identity.origin();
        if (source == Lms.MOODLE) {
            origin = book.submitted(first).map(origin::submittedAt).orElse(origin);
            match.students().stream()
                    .flatMap(student -> book.extension(student).stream())
                    .max(LocalDateTime::compareTo)
                    .ifPresent(time -> extensions.put(identity.id(), time));
            if (book.isDraft(first)) {
                notices.add(identity.label()
                        + " was graded, though Moodle holds the files as a draft that was not submitted.");
            }
        }
        // Canvas runs a name together in its downloads. A group's name is kept.
        boolean spelledOut =
                source == Lms.CANVAS && !identity.name().isEmpty() && Names.spells(identity.name(), first.name());
        submissions.add(
                submission.by(new Identity(identity.id(), spelledOut ? first.name() : identity.name(), origin)));
    }

    /** Moodle numbers groups apart from people, so a number can mean either. */
    void requireOneMeaning(Ruling ruling) {
        Student namesake = namesakes.get(ruling.student());
        if (namesake != null) {
            throw new BadInputException(ruling.place() + ": '" + ruling.student() + "' is the number of a group and of "
                    + namesake.label() + "; write the group's name or the student's address");
        }
    }
}
