package org.rastergrade;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The programs in src/test/resources/programs. Each is correct, and lists at its end the edits that make it wrong, as
 * {@code // mistake ID|OTHER-ID: OLD ==> NEW &&& OLD ==> NEW}.
 */
public final class Corpus {
    private static final String MARK = "// mistake ";

    /** {@code ids} are the diagnoses that would be fair. */
    public record Edit(List<String> ids, String replacements) {
        /** False for a mistake that no id of the shared vocabulary fits. */
        public boolean hasId() {
            return !ids.equals(List.of("other"));
        }

        /** Nothing, when an earlier edit has taken away the text that this one replaces. */
        public Optional<String> applyTo(String source) {
            String edited = source;
            for (String replacement : replacements.split("&&&", -1)) {
                String[] sides = replacement.split("==>", -1);
                if (!edited.contains(sides[0].strip())) {
                    return Optional.empty();
                }
                edited = edited.replace(sides[0].strip(), sides[1].strip());
            }
            return Optional.of(edited);
        }
    }

    public record Sample(String exercise, String name, String source, List<Edit> edits) {
        @Override
        public String toString() {
            return exercise + "/" + name;
        }
    }

    private Corpus() {}

    public static List<Sample> samples() {
        return samples("programs");
    }

    /** Those of another folder of resources, which has a folder for each exercise too. */
    public static List<Sample> samples(String folder) {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources", folder))) {
            return files.filter(Files::isRegularFile)
                    .sorted()
                    .map(Corpus::sample)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Sample sample(Path file) {
        String text = Fixtures.read(file);
        List<Edit> edits = text.lines()
                .filter(line -> line.startsWith(MARK))
                .map(line -> new Edit(
                        List.of(line.substring(MARK.length(), line.indexOf(':')).split("\\|", -1)),
                        line.substring(line.indexOf(':') + 1)))
                .toList();
        return new Sample(
                file.getParent().getFileName().toString(),
                file.getFileName().toString(),
                edits.isEmpty() ? text : text.substring(0, text.indexOf(MARK)),
                edits);
    }
}
