package org.rastergrade.lms.blackboard;

import java.util.List;
import java.util.Optional;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.gradebook.ImportFile;
import org.rastergrade.lms.platform.FeedbackFormat;
import org.rastergrade.lms.platform.FreshForm;
import org.rastergrade.lms.platform.Layout;
import org.rastergrade.lms.platform.Platform;
import org.rastergrade.support.table.Sheet;

/** Blackboard downloads every attempt, and has no way to take feedback files in bulk. */
public final class Blackboard implements Platform {
    @Override
    public Optional<Layout> layout(String folder) {
        return Optional.of(new BlackboardLayout());
    }

    @Override
    public Optional<Gradebook> gradebook(Sheet sheet) {
        return BlackboardGradebook.read(sheet);
    }

    @Override
    public FreshForm freshForm() {
        return new Form();
    }

    @Override
    public Optional<FeedbackFormat> feedback() {
        return Optional.empty();
    }

    private static final class Form implements FreshForm {
        @Override
        public List<List<String>> frame(Item item) {
            return List.of(List.of("Username", item.title()));
        }

        @Override
        public List<String> row(Item item, Grade grade) {
            return List.of(grade.id(), grade.score());
        }

        @Override
        public List<String> importSteps(Item item, ImportFile file) {
            return BlackboardGradebook.steps(file);
        }

        @Override
        public List<String> warnings(Item item) {
            return item.title().matches("(?s).*\\|\\d+")
                    ? List.of()
                    : List.of(
                            "Blackboard makes a new column unless --column gives the whole heading of an existing one, with its |number.");
        }
    }
}
