package org.rastergrade.results;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.Text;

/** Reads and writes {@code results.json}. */
public final class ResultsFile {
    public static final String NAME = "results.json";

    private static final ObjectMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .annotationIntrospector(new NullsAsDeclared())
            .build();

    /** All that is read of a file before its format is known. */
    private record Version(int format) {}

    private ResultsFile() {}

    /** Writes any of the result records, with the same bytes on every platform. */
    public static void write(Object results, OutputStream out) throws IOException {
        JSON.writer(new DefaultPrettyPrinter()
                        .withObjectIndenter(new DefaultIndenter(" ", "\n"))
                        .withSeparators(Separators.createDefaultInstance()
                                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)))
                .writeValue(out, results);
        out.write('\n');
    }

    public static Results read(Path file) {
        try {
            String text = Text.decode(Files.readAllBytes(file)).content();
            int format = JSON.readValue(text, Version.class).format();
            if (format != Results.FORMAT) {
                throw new BadInputException(file + " has format " + format + ", which needs a newer rastergrade");
            }
            return JSON.treeToValue(LaterFields.addTo(JSON.readTree(text)), Results.class);
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            throw new BadInputException(file + line + ": this is not as 'grade' wrote it ("
                    + e.getOriginalMessage().lines().findFirst().orElse("") + "). Run 'grade' again");
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }
}
