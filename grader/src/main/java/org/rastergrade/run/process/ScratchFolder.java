package org.rastergrade.run.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.rastergrade.support.files.Folders;

/** A temporary folder. All have names of one length, so that a program's memory is laid out alike in each. */
public record ScratchFolder(Path path) implements AutoCloseable {
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Folders::deleteTree)));
    }

    /** One that only this user can enter. It goes when the grader ends, at the latest. */
    public static ScratchFolder create() {
        Path path = Path.of(System.getProperty("java.io.tmpdir"), "rastergrade-" + UUID.randomUUID())
                .toAbsolutePath();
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
        OPEN.add(path);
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
        OPEN.remove(path);
    }
}
