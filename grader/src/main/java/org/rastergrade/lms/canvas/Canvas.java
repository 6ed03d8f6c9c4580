package org.rastergrade.lms.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.input.exercise.LatePolicy;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.ImportFile;
import org.rastergrade.lms.platform.FeedbackFormat;
import org.rastergrade.lms.platform.FreshForm;
import org.rastergrade.lms.platform.Layout;
import org.rastergrade.lms.platform.NamingHabit;
import org.rastergrade.lms.platform.Platform;
import org.rastergrade.results.Identity;
import org.rastergrade.support.table.Sheet;

/** Canvas marks a file as late without a time, and files a group's work under one of its members. */
public final class Canvas implements Platform {
    @Override
    public Optional<Layout> layout(String folder) {
        return Optional.of(new CanvasLayout());
    }

    @Override
    public Optional<Gradebook> gradebook(Sheet sheet) {
        return CanvasGradebook.read(sheet);
    }

    @Override
    public FreshForm freshForm() {
        return new Form();
    }

    @Override
    public Optional<FeedbackFormat> feedback() {
        return Optional.of(new CanvasFeedback());
    }

    @Override
    public Set<NamingHabit> namingHabits() {
        return Set.of(NamingHabit.GROUP_UNDER_MEMBER, NamingHabit.NAMES_RUN_TOGETHER);
    }

    @Override
    public List<String> undatedNotices(List<Identity> undated, boolean all, LatePolicy policy) {
        List<String> notices = new ArrayList<>();
        for (Identity each : undated) {
            if (each.origin().late() && policy.undatedDays().isEmpty()) {
                notices.add(
                        each.label()
                                + " is marked late, but Canvas does not say by how much, so no penalty was applied. Set 'undated-days' under 'late', or add an override.");
            }
        }
        return notices;
    }

    @Override
    public Optional<String> latePenaltySetting() {
        return Optional.of(
                "In Canvas it is under Late Policies in the gradebook's settings, and holds for the whole course."
                        + " To keep it, grade again without 'late' in the assignment file.");
    }

    @Override
    public Optional<String> importObstacle(String id) {
        return id.startsWith("anon_")
                ? Optional.of(
                        "the download is anonymous, and Canvas takes no grades for it by import. Post the assignment, and download it again")
                : Optional.empty();
    }

    private static final class Form implements FreshForm {
        @Override
        public List<List<String>> frame(Item item) {
            return List.of(
                    List.of("Student", "ID", "SIS Login ID", "Section", item.title()),
                    List.of("    Points Possible", "", "", "", item.maximum()));
        }

        @Override
        public List<String> row(Item item, Grade grade) {
            boolean login = item.byUsername() || !grade.id().matches("\\d+");
            return List.of(grade.name(), login ? "" : grade.id(), login ? grade.id() : "", "", grade.score());
        }

        @Override
        public List<String> importSteps(Item item, ImportFile file) {
            return CanvasGradebook.steps(file);
        }

        @Override
        public List<String> warnings(Item item) {
            return CanvasGradebook.ignoredHeading(item.title());
        }
    }
}
