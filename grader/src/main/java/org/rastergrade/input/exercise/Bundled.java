package org.rastergrade.input.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rastergrade.catalogue.Catalogue;
import org.rastergrade.support.document.Document;
import org.rastergrade.support.document.Node;
import org.rastergrade.support.document.Spelling;
import org.rastergrade.support.fault.BadInputException;

/** The exercise files inside the jar: one for each algorithm, under its id, and one that is worked by hand. */
public record Bundled(String fileName, String text) {
    public static final String FOLDER = "exercises/";

    public static List<String> ids() {
        return Stream.concat(Catalogue.ids().stream(), Stream.of("bresenham-table"))
                .toList();
    }

    public static Bundled named(String id) {
        for (String fileName : List.of(id + ".yaml", id + ".json")) {
            try (InputStream in = Bundled.class.getResourceAsStream("/" + FOLDER + fileName)) {
                if (in != null && ids().contains(id)) {
                    return new Bundled(fileName, new String(in.readAllBytes(), UTF_8));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        throw new BadInputException(Spelling.unknown("exercise", id, ids()));
    }

    /** The file's keys, without the work of generating its cases. */
    public Node document() {
        return Document.parse(fileName, text.getBytes(UTF_8));
    }

    public Exercise exercise() {
        return new ExerciseReader(document(), Path.of(fileName), ReferenceRunner.NONE).read();
    }
}
