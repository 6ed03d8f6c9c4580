package org.rastergrade.lms.export;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;

/** Exports the class that {@link Fixtures#gradeClass} has graded into a folder. */
final class Exports {
    private Exports() {}

    /** Fills a gradebook, into {@code folder/upload.csv}. */
    static Run fill(Path folder, byte[] gradebook, Object... more) {
        Path file = Fixtures.write(folder.resolve("gradebook.csv"), gradebook);
        Stream<Object> call =
                Stream.of("export", folder.resolve("out"), "--gradebook", file, "--out", folder.resolve("upload.csv"));
        return Run.of(Stream.concat(call, Stream.of(more)).toArray());
    }
}
