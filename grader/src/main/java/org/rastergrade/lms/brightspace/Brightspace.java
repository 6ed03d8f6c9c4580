package org.rastergrade.lms.brightspace;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.ImportFile;
import org.rastergrade.lms.platform.FeedbackFormat;
import org.rastergrade.lms.platform.FreshForm;
import org.rastergrade.lms.platform.Layout;
import org.rastergrade.lms.platform.NamingHabit;
import org.rastergrade.lms.platform.Platform;
import org.rastergrade.results.Origin;
import org.rastergrade.support.table.Sheet;

/** Brightspace's downloads share no id with its gradebook, so students are found by name. */
public final class Brightspace implements Platform {
    @Override
    public Optional<Layout> layout(String folder) {
        return Optional.of(new BrightspaceLayout());
    }

    @Override
    public Optional<Gradebook> gradebook(Sheet sheet) {
        return BrightspaceGradebook.read(sheet);
    }

    @Override
    public FreshForm freshForm() {
        return new Form();
    }

    @Override
    public Optional<FeedbackFormat> feedback() {
        return Optional.of(
                (archive, hasComments) -> "Open the assignment's submissions, choose Add Feedback Files, upload "
                        + archive + ", and publish the feedback.");
    }

    @Override
    public Set<NamingHabit> namingHabits() {
        return Set.of(NamingHabit.USERNAME_IS_GUESSED);
    }

    private static final class Form implements FreshForm {
        @Override
        public List<List<String>> frame(Item item) {
            return List.of(
                    List.of("OrgDefinedId", "Username", item.title() + " Points Grade", "End-of-Line Indicator"));
        }

        @Override
        public List<String> row(Item item, Grade grade) {
            return grade.id().matches("\\d+")
                    ? List.of("#" + grade.id(), "", grade.score(), "#")
                    : List.of("", "#" + grade.id(), grade.score(), "#");
        }

        @Override
        public String id(Origin origin) {
            return origin.username();
        }

        @Override
        public List<String> importSteps(Item item, ImportFile file) {
            return BrightspaceGradebook.steps(file);
        }
    }
}
