package org.rastergrade.support.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Housekeeping for paths. */
public final class Folders {
    private Folders() {}

    /** Deletes what it can, without following links. What is left is only litter. */
    public static void deleteTree(Path root) {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException | UncheckedIOException e) {
            // See above.
        }
    }

    /** Whether two paths name one file, also through a link or before it exists. */
    public static boolean same(Path first, Path second) {
        try {
            return Files.isSameFile(
                    first.toAbsolutePath().normalize(), second.toAbsolutePath().normalize());
        } catch (IOException e) {
            return false;
        }
    }
}
