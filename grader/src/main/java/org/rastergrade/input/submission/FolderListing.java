package org.rastergrade.input.submission;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.Text;

/** Lists files on disk under their exact names, so that a path leads back to its file. */
final class FolderListing {
    private FolderListing() {}

    /** The files that a student names for a self-check. */
    static List<Entry> entriesOf(List<Path> paths) {
        List<Entry> entries = new ArrayList<>();
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                walk(path, paths.size() == 1 ? "" : nameOf(path.toAbsolutePath().normalize()) + "/", entries);
            } else if (Files.exists(path)) {
                entries.add(new Entry(nameOf(path), new Entry.OnDisk(path)));
            } else {
                throw new BadInputException("there is no file or folder " + path);
            }
        }
        return entries;
    }

    /** A student's links are not followed: one could put any of the instructor's files on that student's page. */
    static void walk(Path folder, String prefix, List<Entry> entries) {
        try {
            for (Map.Entry<String, Path> named : children(folder).entrySet()) {
                if (Clutter.isClutter(named.getKey())) {
                    continue;
                }
                Path child = named.getValue();
                String path = prefix + named.getKey();
                BasicFileAttributes attributes =
                        Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                if (attributes.isDirectory()) {
                    walk(child, path + "/", entries);
                } else {
                    entries.add(new Entry(
                            path, attributes.isRegularFile() ? new Entry.OnDisk(child) : new Entry.Unfollowed(path)));
                }
            }
        } catch (IOException e) {
            // It surfaces when this one submission is read.
            entries.add(new Entry(prefix + "*.java", () -> {
                throw new FileSystemException(folder.toString(), null, "the folder cannot be listed");
            }));
        }
    }

    /** By name, in order. The same name in two encodings is numbered. */
    static Map<String, Path> children(Path folder) throws IOException {
        List<Path> paths = new ArrayList<>();
        try (DirectoryStream<Path> listed = Files.newDirectoryStream(folder)) {
            listed.forEach(paths::add);
        }
        Collections.sort(paths);
        Map<String, Path> children = new LinkedHashMap<>();
        for (Path child : paths) {
            String name = nameOf(child);
            String distinct = name;
            for (int copy = 2; children.putIfAbsent(distinct, child) != null; copy++) {
                distinct = "(" + copy + ") " + name;
            }
        }
        return children;
    }

    /** Java garbles a name that is not in the locale's encoding, but keeps its bytes in its URI. */
    private static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName());
        if (name.indexOf('?') < 0 && name.indexOf('\uFFFD') < 0) {
            return name;
        }
        String path = file.toUri().toASCIIString().replaceFirst("/$", "");
        String escaped = path.substring(path.lastIndexOf('/') + 1).replace("+", "%2B");
        return Text.decode(URLDecoder.decode(escaped, ISO_8859_1).getBytes(ISO_8859_1))
                .content();
    }
}
