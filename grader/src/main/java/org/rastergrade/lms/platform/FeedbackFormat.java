package org.rastergrade.lms.platform;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.rastergrade.results.Origin;
import org.rastergrade.support.files.ZipWriter;

/** How feedback is laid out in the archive that an LMS takes. */
public interface FeedbackFormat {
    String PAGE = "feedback.html";

    /** What the instructor does with the archive. */
    String uploadStep(Path archive, boolean hasComments);

    /** Adds one submission's feedback, which is given as plain text and as a page. */
    default void add(ZipWriter zip, Origin origin, String letter, byte[] page) throws IOException {
        zip.add(origin.entry() + "/" + PAGE, page);
    }

    /** Adds the text as a comment, where the archive can hold one. It ends in the score. */
    default void addComment(ZipWriter zip, Origin origin, String text) throws IOException {}

    /** Why the LMS would not deliver it. */
    default Optional<String> obstacle(Origin origin) {
        return Optional.empty();
    }
}
