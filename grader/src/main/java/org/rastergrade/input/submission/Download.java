package org.rastergrade.input.submission;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.rastergrade.support.fault.BadInputException;

/**
 * A folder or zip of many students' files.
 *
 * @param listed its files under their exact names, since any name at the top may be a student's id
 * @param folders the paths of the folders that it lists, empty ones included; on disk, only those at the top
 */
public record Download(List<Entry> listed, List<String> folders, boolean zipped, Closeable resource)
        implements AutoCloseable {
    /** Opens it. Whatever lies under {@code excluded} is left out. */
    public static Download open(Path path, Path excluded) {
        try {
            if (Files.isDirectory(path)) {
                return ofFolder(path, excluded.toAbsolutePath().normalize());
            }
            String name = String.valueOf(path.getFileName());
            if (!Files.exists(path) || name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
                return ofZip(ZipFile.builder().setPath(path).get());
            }
            if (FileKind.of(name) != FileKind.JAVA) {
                throw new BadInputException(path + " is neither a folder nor a .zip; unpack it, and name the folder");
            }
            return new Download(List.of(new Entry(name, new Entry.OnDisk(path))), List.of(), false, () -> {});
        } catch (IOException e) {
            throw Files.isRegularFile(path) && Files.isReadable(path)
                    ? new BadInputException(path + " is not a whole zip file; download it again")
                    : BadInputException.cannot("read", path, e);
        }
    }

    /** Its files as an LMS would name them: with composed accents, and without what tools have left among them. */
    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : listed) {
            String path = Archives.clean(entry.path());
            if (!path.isEmpty() && !Clutter.inClutter(path)) {
                entries.add(entry.at(path));
            }
        }
        return entries;
    }

    private static Download ofZip(ZipFile zip) {
        List<Entry> entries = new ArrayList<>();
        List<String> folders = new ArrayList<>();
        for (Entry entry : Archives.entries(zip)) {
            String path = Archives.relative(entry.path());
            if (path.isEmpty()) {
                continue;
            }
            if (entry.path().endsWith("/")) {
                folders.add(path);
            } else {
                entries.add(entry.at(path));
            }
        }
        return new Download(entries, folders, true, zip);
    }

    private static Download ofFolder(Path folder, Path excluded) throws IOException {
        List<Entry> entries = new ArrayList<>();
        List<String> folders = new ArrayList<>();
        for (Map.Entry<String, Path> named : FolderListing.children(folder).entrySet()) {
            String name = named.getKey();
            Path child = named.getValue();
            // The instructor made the top level, so links there are followed.
            if (!Files.isDirectory(child)) {
                entries.add(new Entry(
                        name, Files.isRegularFile(child) ? new Entry.OnDisk(child) : new Entry.Unfollowed(name)));
            } else if (!child.toAbsolutePath().normalize().equals(excluded)) {
                folders.add(name);
                if (!Clutter.isToolsOwn(name)) {
                    FolderListing.walk(child, name + "/", entries);
                }
            }
        }
        return new Download(entries, folders, false, () -> {});
    }

    @Override
    public void close() {
        try {
            resource.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
