package org.rastergrade.lms.sakai;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.rastergrade.lms.platform.FeedbackFormat;
import org.rastergrade.output.text.SignedComment;
import org.rastergrade.results.Origin;
import org.rastergrade.support.files.ZipWriter;

/** A comment and an attached page in each student's folder. */
final class SakaiFeedback implements FeedbackFormat {
    private static final String ENGLISH_FOLDER = "Feedback Attachment(s)";
    private static final Pattern NEWLINE_OR_PREFORMATTED = Pattern.compile("(?is)(<pre\\b.*?</pre>)|[\\r\\n]+");

    @Override
    public void add(ZipWriter zip, Origin origin, String letter, byte[] page) throws IOException {
        String folder = origin.feedbackFolder().isEmpty() ? ENGLISH_FOLDER : origin.feedbackFolder();
        zip.add(origin.entry() + "/" + folder + "/" + PAGE, page);
    }

    /** Sakai shows a comment as HTML, after it has made a break of each newline. */
    @Override
    public void addComment(ZipWriter zip, Origin origin, String text) throws IOException {
        String old = NEWLINE_OR_PREFORMATTED
                .matcher(origin.comment())
                .replaceAll(found -> found.group(1) == null ? " " : "$1");
        String own = StringEscapeUtils.escapeHtml4(text).replaceAll("\\R", "<br>");
        zip.add(
                origin.entry() + "/comments.txt",
                SignedComment.parse(old).with(own).getBytes(UTF_8));
    }

    @Override
    public String uploadStep(Path archive, boolean hasComments) {
        return "In Sakai's Assignments, open the submissions, choose Upload All, and upload " + archive
                + ". Tick " + (hasComments ? "the feedback comments, " : "")
                + "the feedback attachments and, if the archive has it, the grade file (CSV). Leave "
                + (hasComments ? "" : "the feedback comments and ") + "the students' own text and attachments unticked."
                + " Change the release option so that the upload is released to the students. The preselected one sends nothing to the Gradebook,"
                + " and takes back every grade of this assignment that you have released, also of students who are not in the archive.";
    }
}
