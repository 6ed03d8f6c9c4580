package org.rastergrade.input.submission;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.Text;

/** A file in a folder or an archive, by its relative path with forward slashes. */
public record Entry(String path, Opener opener) {
    /** Opens the content. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    /** A file that can be read in any order without being copied first. */
    record OnDisk(Path file) implements Opener {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file);
        }
    }

    /** A link, a pipe or a device. It is listed so that it can be named, and never opened. */
    record Unfollowed(String name) implements Opener {
        @Override
        public InputStream open() throws IOException {
            throw new FileSystemException(name, null, "it is not an ordinary file");
        }
    }

    public String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public List<String> parts() {
        return List.of(path.split("/", -1));
    }

    public FileKind kind() {
        return FileKind.of(fileName());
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
        try {
            return Text.decode(start(1 << 22)).withLineFeeds();
        } catch (IOException e) {
            throw BadInputException.cannot("read", path, e);
        }
    }

    byte[] start(int length) throws IOException {
        try (InputStream in = opener.open()) {
            return in.readNBytes(length);
        }
    }

    /** False for a comment, a picture or a report, even one in Markdown that quotes code, or a program's printed steps. */
    public boolean mayHoldSource() {
        return kind().isSource()
                || kind().isArchive()
                || (kind() == FileKind.SHEET ? holdsTable() : kind() != FileKind.MARKDOWN && holdsPastedCode());
    }

    /** Whether it is a text or a page with a Java class in it. */
    public boolean holdsPastedCode() {
        try {
            return kind().isText()
                    && !PastedCode.in(this, start(Unpacker.MAX_SOURCE_KILOBYTES << 10))
                            .isEmpty();
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Whether it has a table of steps. Without headings, that could as well be a list of grades. A workbook that is too
     * large to open may have one, and its author must not be taken for absent.
     */
    public boolean holdsTable() {
        if (!kind().isText() && kind() != FileKind.SHEET) {
            return false;
        }
        try {
            byte[] bytes = start((Unpacker.MAX_SOURCE_KILOBYTES << 10) + 1);
            if (TableFile.isWorkbook(this, bytes) && bytes.length > Unpacker.MAX_SOURCE_KILOBYTES << 10) {
                return true;
            }
            return TableFile.read(this, bytes).hasHeadings();
        } catch (IOException e) {
            return false;
        }
    }
}
