package org.rastergrade.workflow.handout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.rastergrade.input.exercise.Bundled;
import org.rastergrade.input.exercise.Copies;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.run.java.compile.Spi;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.ZipWriter;

/** The running jar, for handing on. */
final class GraderJar {
    private GraderJar() {}

    /** A copy in which every bundled exercise has lost its hidden cases and their seed. */
    static byte[] forStudents() {
        Path jar = Spi.home(GraderJar.class);
        if (!Files.isRegularFile(jar)) {
            throw new BadInputException(
                    "a handout holds the grader's jar, so it can only be made by the packaged grader");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile from = ZipFile.builder().setPath(jar).get();
                ZipWriter to = new ZipWriter(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(from.getEntriesInPhysicalOrder())) {
                if (!entry.getName().startsWith(Bundled.FOLDER)) {
                    to.copy(from, entry);
                }
            }
            for (String id : Bundled.ids()) {
                Exercise open = Bundled.named(id).exercise().publicPart();
                to.add(
                        Bundled.FOLDER + Copies.fileName(open),
                        Copies.exercise(open).getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw BadInputException.cannot("read", jar, e);
        }
        return bytes.toByteArray();
    }
}
