package org.rastergrade.submission;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.rastergrade.fault.BadInputException;
import org.rastergrade.files.Text;

/** A file in a folder or an archive, by its relative path with forward slashes. */
public record Entry(String path, Opener opener) {
    /** Opens the content. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    public String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public List<String> parts() {
        return List.of(path.split("/", -1));
    }

    public Entry at(String newPath) {
        return new Entry(newPath, opener);
    }

    /** The same file, seen from inside its first {@code count} folders. */
    public Entry below(int count) {
        return at(String.join("/", parts().subList(count, parts().size())));
    }

    /** The start of a small text file, such as an LMS's note on a submission. */
    public String text() {
        try (InputStream in = opener.open()) {
            return Text.decode(in.readNBytes(1 << 22)).withLineFeeds();
        } catch (IOException e) {
            throw BadInputException.cannot("read", path, e);
        }
    }

    /** False for a report or a picture. */
    public boolean mayHoldSource() {
        return Unpacker.isSource(fileName()) || Archives.isArchive(fileName());
    }
}
