package org.rastergrade.submission;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.rastergrade.fault.BadInputException;

/**
 * A folder or zip of many students' files.
 *
 * @param folders the names of the folders at its top, empty ones included
 */
public record Download(List<Entry> entries, List<String> folders, boolean zipped, Closeable resource)
        implements AutoCloseable {
    /** Opens it. Whatever lies under {@code excluded} is left out. */
    public static Download open(Path path, Path excluded) {
        try {
            if (Files.isDirectory(path)) {
                return ofFolder(path, excluded.toAbsolutePath().normalize());
            }
            String name = String.valueOf(path.getFileName());
            if (Files.exists(path) && !Archives.isZip(name) && !Unpacker.isSource(name)) {
                throw new BadInputException(path + " is neither a folder nor a .zip; unpack it, and name the folder");
            }
            if (!Archives.isZip(name) && Files.exists(path)) {
                return new Download(
                        List.of(new Entry(name, () -> Files.newInputStream(path))), List.of(), false, () -> {});
            }
            ZipFile zip = ZipFile.builder().setPath(path).get();
            List<String> folders = Collections.list(zip.getEntries()).stream()
                    .filter(entry -> entry.isDirectory()
                            && entry.getName().indexOf('/') == entry.getName().length() - 1
                            && entry.getName().indexOf('?') < 0)
                    .map(entry -> Archives.clean(entry.getName().replace("/", "")))
                    .filter(folder -> !folder.isEmpty() && !Clutter.isClutter(folder))
                    .toList();
            return new Download(Archives.entries(zip), folders, true, zip);
        } catch (IOException e) {
            throw Files.isRegularFile(path) && Files.isReadable(path)
                    ? new BadInputException(path + " is not a whole zip file; download it again")
                    : BadInputException.cannot("read", path, e);
        }
    }

    private static Download ofFolder(Path folder, Path excluded) throws IOException {
        List<Entry> entries = new ArrayList<>();
        List<String> folders = new ArrayList<>();
        for (Path child : children(folder)) {
            String name = nameOf(child);
            // The instructor made the top level, so links there are followed.
            if (!Files.isDirectory(child)) {
                entries.add(new Entry(name, () -> Files.newInputStream(child)));
            } else if (!child.toAbsolutePath().normalize().equals(excluded)) {
                folders.add(name);
                walk(child, name + "/", entries);
            }
        }
        return new Download(entries, folders, false, () -> {});
    }

    /** The files that a student names for a self-check. */
    static List<Entry> entriesOf(List<Path> paths) {
        List<Entry> entries = new ArrayList<>();
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                walk(
                        path,
                        paths.size() == 1
                                ? ""
                                : Archives.clean(path.toAbsolutePath()
                                                        .normalize()
                                                        .getFileName() + "") + "/",
                        entries);
            } else if (Files.exists(path)) {
                entries.add(new Entry(path.getFileName().toString(), () -> Files.newInputStream(path)));
            } else {
                throw new BadInputException("there is no file or folder " + path);
            }
        }
        return entries;
    }

    /** A student's links are not followed: one could put any of the instructor's files on that student's page. */
    private static void walk(Path folder, String prefix, List<Entry> entries) {
        try {
            for (Path child : children(folder)) {
                BasicFileAttributes attributes =
                        Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                String path = prefix + nameOf(child);
                if (attributes.isDirectory()) {
                    walk(child, path + "/", entries);
                } else if (attributes.isRegularFile()) {
                    entries.add(new Entry(path, () -> Files.newInputStream(child)));
                }
            }
        } catch (IOException e) {
            // It surfaces when this one submission is read.
            entries.add(new Entry(prefix + "*.java", () -> {
                throw new FileSystemException(folder.toString(), null, "the folder cannot be listed");
            }));
        }
    }

    /** Where the locale is not UTF-8, Java garbles accents in a name, but keeps their bytes in its URI. */
    private static String nameOf(Path file) {
        String name = file.getFileName().toString();
        if (name.indexOf('?') >= 0 || name.indexOf('\uFFFD') >= 0) {
            String path = file.toUri().getPath().replaceFirst("/$", "");
            name = path.substring(path.lastIndexOf('/') + 1);
        }
        return Archives.clean(name);
    }

    private static List<Path> children(Path folder) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> listed = Files.newDirectoryStream(
                folder, child -> !Clutter.isClutter(child.getFileName().toString()))) {
            listed.forEach(children::add);
        }
        Collections.sort(children);
        return children;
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
