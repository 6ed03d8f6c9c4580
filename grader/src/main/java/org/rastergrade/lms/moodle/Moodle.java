package org.rastergrade.lms.moodle;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.input.exercise.LatePolicy;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.ImportFile;
import org.rastergrade.lms.platform.ClassTimings;
import org.rastergrade.lms.platform.FeedbackFormat;
import org.rastergrade.lms.platform.FreshForm;
import org.rastergrade.lms.platform.Layout;
import org.rastergrade.lms.platform.MatchedSubmission;
import org.rastergrade.lms.platform.NamingHabit;
import org.rastergrade.lms.platform.Platform;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.support.table.Sheet;

/** Moodle's download holds no times. They are in its grading worksheet, with the groups and the extensions. */
public final class Moodle implements Platform {
    @Override
    public Optional<Layout> layout(String folder) {
        return Optional.of(new MoodleLayout());
    }

    @Override
    public Optional<Gradebook> gradebook(Sheet sheet) {
        return MoodleWorksheet.read(sheet).or(() -> MoodleGradebook.read(sheet));
    }

    @Override
    public FreshForm freshForm() {
        return new Form();
    }

    @Override
    public Optional<FeedbackFormat> feedback() {
        return Optional.of(new Feedback());
    }

    @Override
    public Set<NamingHabit> namingHabits() {
        return Set.of(NamingHabit.GROUP_NUMBERS_CLASH);
    }

    @Override
    public ClassTimings timings(List<MatchedSubmission> submissions, Optional<Gradebook> book, Assignment.Terms terms) {
        return book.isPresent() && book.get() instanceof MoodleWorksheet worksheet
                ? new MoodleLateness(worksheet, terms).timings(submissions)
                : Platform.super.timings(submissions, book, terms);
    }

    @Override
    public List<String> undatedNotices(List<Identity> undated, boolean all, LatePolicy policy) {
        return List.of(Platform.noTimeKnown(undated, all)
                + " Moodle keeps the times in the assignment's grading worksheet; give that as --gradebook.");
    }

    @Override
    public Optional<String> latePenaltySetting() {
        return Optional.of("Newer versions of Moodle have \"Grade penalties\" in the assignment's settings.");
    }

    private static final class Feedback implements FeedbackFormat {
        @Override
        public Optional<String> obstacle(Origin origin) {
            return origin.key().isEmpty()
                    ? Optional.of("Moodle delivers no files to those who are in no group")
                    : Optional.empty();
        }

        @Override
        public String uploadStep(Path archive, boolean hasComments) {
            return "Only after the grades are in, choose \"Upload multiple feedback files in a zip\" among the assignment's actions, and upload "
                    + archive
                    + ". In the other order, Moodle skips every grade of a worksheet. If that action is missing, tick \"Feedback files\" under \"Feedback types\" in the assignment's settings. It is off by default.";
        }
    }

    private static final class Form implements FreshForm {
        @Override
        public List<List<String>> frame(Item item) {
            return List.of(
                    item.byUsername()
                            ? List.of("Username", item.title())
                            : List.of("Identifier", "Full name", "Grade", "Last modified (grade)"));
        }

        @Override
        public List<String> row(Item item, Grade grade) {
            return item.byUsername()
                    ? List.of(grade.id(), grade.score())
                    : List.of("Participant " + grade.id(), grade.name(), grade.score(), "-");
        }

        @Override
        public List<String> importSteps(Item item, ImportFile file) {
            return item.byUsername()
                    ? MoodleGradebook.steps(file, "Username", "Username")
                    : WorksheetSteps.of(file, true);
        }

        @Override
        public List<String> warnings(Item item) {
            return item.byUsername()
                    ? List.of()
                    : List.of(
                            "This fits an English Moodle and individual submissions. For groups use --gradebook: a group's number can be that of another participant.");
        }
    }
}
