package org.rastergrade.lms.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.platform.FeedbackFormat;
import org.rastergrade.output.text.Letter;
import org.rastergrade.results.PointScale;
import org.rastergrade.results.Results;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.Text;
import org.rastergrade.support.files.WholeFile;
import org.rastergrade.support.files.ZipWriter;

/** The zip that returns each student's feedback through the LMS. */
public final class FeedbackArchive {
    private static final int MAX_PAGE_MEGABYTES = 20;

    private final Results results;
    private final Path folder;
    private final FeedbackFormat format;
    private final boolean withComments;

    /** {@code folder} is where {@code grade} wrote the results. */
    public FeedbackArchive(Results results, Path folder, boolean withComments) {
        this.withComments = withComments;
        this.results = results;
        this.folder = folder;
        Lms lms = Lms.of(results.lms());
        String lacking =
                lms == Lms.FOLDER ? "these submissions did not come from an LMS, so there is" : lms.title() + " takes";
        format = lms.platform()
                .feedback()
                .orElseThrow(() -> new BadInputException(
                        lacking + " no feedback archive. The students' pages are in " + folder.resolve("students")));
    }

    public String uploadStep(Path file) {
        return format.uploadStep(file, withComments);
    }

    /** Writes the archive with its points out of {@code maximum}, and says who could not be given feedback. */
    public List<String> write(Path file, Optional<Upload> upload, Optional<Double> maximum) {
        Set<String> exempt = upload.map(Upload::exempt).orElse(Set.of());
        List<String> leftOut = new ArrayList<>();
        WholeFile.write(file, out -> {
            try (ZipWriter zip = new ZipWriter(out)) {
                String top = "";
                for (SubmissionResult result : results.submissions()) {
                    String entry = result.origin().entry();
                    top = top.isEmpty() ? entry.substring(0, entry.indexOf('/') + 1) : top;
                    Optional<String> objection = objection(result, exempt);
                    if (objection.isPresent()) {
                        leftOut.add(result.identity().label() + ": " + objection.get());
                    } else {
                        add(zip, result, new PointScale(result.max(), maximum.orElse(result.max())));
                    }
                }
                if (upload.isPresent() && upload.get().nameInArchive().isPresent()) {
                    zip.add(
                            top + upload.get().nameInArchive().get(),
                            upload.get().bytes());
                }
            }
        });
        return leftOut;
    }

    /** Feedback states a score, so it goes only to those who get that score. */
    private Optional<String> objection(SubmissionResult result, Set<String> exempt) {
        String page = ". Their page is " + folder.resolve(result.page());
        if (result.score() == null) {
            return Optional.of("grader error");
        }
        if (!result.counts()) {
            return Optional.of("nothing that could be graded");
        }
        if (exempt.contains(result.id())) {
            return Optional.of("excused, or the grade is locked or overridden");
        }
        if (!result.origin().memberOf().isEmpty()) {
            return Optional.of("gets the group's, which shows the group's score" + page);
        }
        if (result.origin().entry().isEmpty()) {
            return Optional.of("handed in no file that feedback can be returned as" + page);
        }
        return format.obstacle(result.origin()).map(obstacle -> obstacle + page);
    }

    private void add(ZipWriter zip, SubmissionResult result, PointScale scale) throws IOException {
        byte[] page = Text.bytes(folder.resolve(result.page()), MAX_PAGE_MEGABYTES);
        String letter = Letter.of(results.title(), result, scale);
        format.add(zip, result.origin(), letter, ScaledPage.of(page, scale));
        if (withComments) {
            format.addComment(zip, result.origin(), letter + Letter.closing(result, scale));
        }
    }
}
