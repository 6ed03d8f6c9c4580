package org.rastergrade.lms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.text.StringEscapeUtils;
import org.rastergrade.fault.BadInputException;
import org.rastergrade.files.Text;
import org.rastergrade.files.WholeFile;
import org.rastergrade.files.ZipWriter;
import org.rastergrade.report.Letter;
import org.rastergrade.results.Results;
import org.rastergrade.results.SubmissionResult;

/**
 * The zip that returns each student's feedback through the LMS.
 *
 * @param folder where {@code grade} wrote the results
 */
public record FeedbackArchive(Results results, Path folder) {
    static final String PAGE = "feedback.html";

    private static final int MAX_PAGE_MEGABYTES = 20;

    public FeedbackArchive {
        Lms lms = Lms.of(results.lms());
        if (lms == Lms.BLACKBOARD || lms == Lms.FOLDER) {
            throw new BadInputException(
                    (lms == Lms.FOLDER ? "these submissions did not come from an LMS, so there is" : "Blackboard takes")
                            + " no feedback archive. The students' pages are in " + folder.resolve("students"));
        }
    }

    /**
     * Writes the archive, and says who could not be given feedback.
     *
     * @param sakaiSheet the filled grades.csv, which Sakai takes in the same archive
     * @param exempt the ids of submissions whose score the gradebook does not take
     */
    public List<String> write(Path file, Optional<byte[]> sakaiSheet, Set<String> exempt) {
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
                        add(zip, entry, result);
                    }
                }
                if (sakaiSheet.isPresent()) {
                    zip.add(top + "grades.csv", sakaiSheet.get());
                }
            }
        });
        return leftOut;
    }

    /** Feedback states a score, so it goes only to those who get that score. */
    private static Optional<String> objection(SubmissionResult result, Set<String> exempt) {
        if (result.score() == null) {
            return Optional.of("grader error");
        }
        if (!result.counts()) {
            return Optional.of("nothing that could be graded");
        }
        if (exempt.contains(result.id())) {
            return Optional.of("excused, or the grade is locked or overridden");
        }
        return result.origin().entry().isEmpty()
                ? Optional.of("handed in no file that feedback can be returned as")
                : Optional.empty();
    }

    private void add(ZipWriter zip, String entry, SubmissionResult result) throws IOException {
        byte[] page = Text.bytes(folder.resolve(result.page()), MAX_PAGE_MEGABYTES);
        switch (Lms.of(results.lms())) {
            case CANVAS ->
                zip.add(
                        CanvasFeedback.name(entry),
                        CanvasFeedback.content(entry, Letter.of(results.title(), result), page));
            case SAKAI -> {
                // Sakai shows a comment as HTML.
                String comment = StringEscapeUtils.escapeHtml4(Letter.of(results.title(), result));
                zip.add(
                        entry + "/comments.txt",
                        Letter.signed(result.origin().comment(), comment.replace("\n", "<br>\n"))
                                .getBytes(UTF_8));
                zip.add(entry + "/Feedback Attachment(s)/" + PAGE, page);
            }
            default -> zip.add(entry + "/" + PAGE, page);
        }
    }
}
