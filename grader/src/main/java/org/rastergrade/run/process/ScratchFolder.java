package org.rastergrade.run.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rastergrade.support.files.Folders;

/** A temporary folder. All have names of one length, so that a program's memory is laid out alike in each. */
public record ScratchFolder(Path path) implements AutoCloseable {
    private static @Nullable ScratchSpace space;

    private static synchronized ScratchSpace space() {
        if (space == null) {
            space = new ScratchSpace(
                    Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath());
            Runtime.getRuntime().addShutdownHook(new Thread(space::close));
        }
        return space;
    }

    /** One that only this user can enter. It goes when the grader ends, or after a kill when the next one starts. */
    public static ScratchFolder create() {
        Path path = space().newPath();
        try {
            if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createDirectory(
                        path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                Files.createDirectory(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }

        return new ScratchFolder(path);
    }

    public void write(String name, String text) {
        write(name, text.getBytes(UTF_8));
    }

    public void write(String name, byte[] bytes) {
        try {
            Files.createDirectories(requireNonNull(path.resolve(name).getParent()));
            Files.write(path.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Lets other users read it, for a folder that holds only the grader's own programs. */
    public void openToAll() {
        try (Stream<Path> paths = Files.walk(path)) {
            for (Path each : paths.toList()) {
                each.toFile().setReadable(true, false);
                each.toFile().setExecutable(true, false);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        Folders.deleteTree(path);
    }
}
