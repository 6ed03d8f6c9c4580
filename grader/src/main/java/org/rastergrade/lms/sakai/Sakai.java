package org.rastergrade.lms.sakai;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.input.exercise.Assignment;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.ImportFile;
import org.rastergrade.lms.platform.ClassTimings;
import org.rastergrade.lms.platform.FeedbackFormat;
import org.rastergrade.lms.platform.FreshForm;
import org.rastergrade.lms.platform.Layout;
import org.rastergrade.lms.platform.MatchedSubmission;
import org.rastergrade.lms.platform.NamingHabit;
import org.rastergrade.lms.platform.Platform;
import org.rastergrade.support.table.Sheet;

/** Sakai takes grades, comments and files back in one archive, laid out like its download. */
public final class Sakai implements Platform {
    @Override
    public Optional<Layout> layout(String folder) {
        return Optional.of(new SakaiLayout(folder));
    }

    @Override
    public Optional<Gradebook> gradebook(Sheet sheet) {
        return SakaiSheet.read(sheet).or(() -> SakaiGradebook.read(sheet));
    }

    @Override
    public FreshForm freshForm() {
        return new Form();
    }

    @Override
    public Optional<FeedbackFormat> feedback() {
        return Optional.of(new SakaiFeedback());
    }

    @Override
    public Set<NamingHabit> namingHabits() {
        return Set.of(NamingHabit.IDS_MAY_BE_REPLACED);
    }

    @Override
    public ClassTimings timings(List<MatchedSubmission> submissions, Optional<Gradebook> book, Assignment.Terms terms) {
        return SakaiLateness.of(
                submissions.stream().map(MatchedSubmission::identity).toList(), terms);
    }

    private static final class Form implements FreshForm {
        @Override
        public List<List<String>> frame(Item item) {
            return List.of(
                    cells(item, "Student ID", "Name", item.title() + " [" + item.maximum() + "]", "* " + item.title()));
        }

        @Override
        public List<String> row(Item item, Grade grade) {
            return cells(item, grade.id(), grade.name(), grade.score(), grade.comment());
        }

        private static List<String> cells(Item item, String id, String name, String score, String comment) {
            return item.commented() ? List.of(id, name, score, comment) : List.of(id, name, score);
        }

        @Override
        public List<String> importSteps(Item item, ImportFile file) {
            return SakaiGradebook.steps(file);
        }
    }
}
