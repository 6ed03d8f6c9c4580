package org.rastergrade.lms.sakai;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.text.StringEscapeUtils;
import org.rastergrade.lms.platform.FeedbackFormat;
import org.rastergrade.output.text.Letter;
import org.rastergrade.results.Origin;
import org.rastergrade.support.files.ZipWriter;

/** A comment and an attached page in each student's folder. */
final class SakaiFeedback implements FeedbackFormat {
    private static final String ENGLISH_FOLDER = "Feedback Attachment(s)";

    @Override
    public void add(ZipWriter zip, Origin origin, String letter, byte[] page) throws IOException {
        // Sakai shows a comment as HTML.
        String comment = StringEscapeUtils.escapeHtml4(letter).replace("\n", "<br>\n");
        zip.add(
                origin.entry() + "/comments.txt",
                Letter.signed(origin.comment(), comment).getBytes(UTF_8));
        String folder = origin.feedbackFolder().isEmpty() ? ENGLISH_FOLDER : origin.feedbackFolder();
        zip.add(origin.entry() + "/" + folder + "/" + PAGE, page);
    }

    @Override
    public String uploadStep(Path archive) {
        return "In Sakai's Assignments, open the submissions, choose Upload All, and upload " + archive
                + ". Tick the feedback comments, the feedback attachments and, if the archive has it, the grade file (CSV). Leave the students' own text and attachments unticked.";
    }
}
