package org.rastergrade.lms;

import java.util.Optional;
import org.rastergrade.lms.gradebook.Gradebook;
import org.rastergrade.lms.platform.FeedbackFormat;
import org.rastergrade.lms.platform.FreshForm;
import org.rastergrade.lms.platform.Layout;
import org.rastergrade.lms.platform.Platform;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.table.Sheet;

/** Stands in for an LMS where submissions come from a plain folder. */
final class NoPlatform implements Platform {
    @Override
    public Optional<Layout> layout(String folder) {
        return Optional.empty();
    }

    @Override
    public Optional<Gradebook> gradebook(Sheet sheet) {
        return Optional.empty();
    }

    @Override
    public FreshForm freshForm() {
        throw new BadInputException(
                "--format takes the name of an LMS. The grades of a plain folder are in grades.csv");
    }

    @Override
    public Optional<FeedbackFormat> feedback() {
        return Optional.empty();
    }
}
