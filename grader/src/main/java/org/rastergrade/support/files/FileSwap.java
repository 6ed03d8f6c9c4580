package org.rastergrade.support.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;

/** Changes to several files that can be taken back together. */
public final class FileSwap {
    private interface Undo {
        void run() throws IOException;
    }

    private final Path spares;
    private final Deque<Undo> undos = new ArrayDeque<>();

    /** What is replaced or deleted waits in {@code spares}, an empty folder on the same file system. */
    public FileSwap(Path spares) {
        this.spares = spares;
    }

    /** The target is never absent in between, if it was there before. */
    public void move(Path source, Path target) throws IOException {
        if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            rename(source, target);
            undos.push(() -> rename(target, source));
            return;
        }
        Path spare = nextSpare(target);
        try {
            Files.createLink(spare, target);
        } catch (IOException | UnsupportedOperationException noLinks) {
            Files.copy(target, spare, LinkOption.NOFOLLOW_LINKS);
        }
        rename(source, target);
        undos.push(() -> rename(spare, target));
    }

    public void delete(Path file) throws IOException {
        move(file, nextSpare(file));
    }

    public void commit() {
        Folders.deleteTree(spares);
    }

    /** Returns whether everything is as it was. If not, the folder of spares stays. */
    public boolean rollBack() {
        boolean whole = true;
        for (Undo undo : undos) {
            try {
                undo.run();
            } catch (IOException e) {
                whole = false;
            }
        }
        if (whole) {
            Folders.deleteTree(spares);
        }
        return whole;
    }

    private Path nextSpare(Path file) {
        return spares.resolve(undos.size() + "-" + file.getFileName());
    }

    private static void rename(Path source, Path target) throws IOException {
        Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
    }
}
