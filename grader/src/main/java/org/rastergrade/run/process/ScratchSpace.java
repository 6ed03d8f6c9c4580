package org.rastergrade.run.process;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.Folders;

/**
 * One run's share of the temporary folder. The run holds a lock on a file there, which the system gives up however it
 * ends, and so the next run can tell what a killed one has left behind.
 */
final class ScratchSpace implements AutoCloseable {
    private static final String PREFIX = "rastergrade-";
    private static final String LOCK = ".lock";

    private final Path parent;
    private final String name = PREFIX + randomPart();
    private final FileChannel lock;

    ScratchSpace(Path parent) {
        this.parent = parent;
        clearAbandoned();
        try {
            lock = FileChannel.open(
                    parent.resolve(name + LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw BadInputException.cannot("use the temporary folder", parent, e);
        }
        try {
            lock.lock();
        } catch (IOException e) {
            // On a file system without locks, no other run gets one either, and so none clears anything.
        }
    }

    private static String randomPart() {
        return HexFormat.of().toHexDigits(UUID.randomUUID().getLeastSignificantBits());
    }

    /** All have one length. */
    Path newPath() {
        return parent.resolve(name + "-" + randomPart());
    }

    private void clearAbandoned() {
        for (Path file : named(PREFIX + "????????????????" + LOCK)) {
            if (isAbandoned(file)) {
                clear(file.getFileName().toString().replace(LOCK, ""));
            }
        }
    }

    private static boolean isAbandoned(Path lockFile) {
        if (!Files.isRegularFile(lockFile, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (FileChannel other = FileChannel.open(lockFile, StandardOpenOption.WRITE)) {
            return other.tryLock() != null;
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    private void clear(String run) {
        if (run.matches(PREFIX + "\\p{XDigit}+")) {
            named(run + "-*").forEach(Folders::deleteTree);
            Folders.deleteTree(parent.resolve(run + LOCK));
        }
    }

    private List<Path> named(String glob) {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(parent, glob)) {
            paths.forEach(found::add);
        } catch (IOException | DirectoryIteratorException e) {
            // What cannot be listed is only litter.
        }
        return found;
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            // The lock ends with the process.
        }
        clear(name);
    }
}
