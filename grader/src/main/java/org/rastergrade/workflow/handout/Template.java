package org.rastergrade.workflow.handout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text file among this package's resources, with places such as {@code {{title}}}. */
final class Template {
    private static final Pattern PLACE = Pattern.compile("\\{\\{(\\w+)}}");

    private Template() {}

    static byte[] fill(String name, Map<String, String> values) {
        try (InputStream in = requireNonNull(Template.class.getResourceAsStream(name))) {
            String text = PLACE.matcher(new String(in.readAllBytes(), UTF_8))
                    .replaceAll(place -> Matcher.quoteReplacement(requireNonNull(values.get(place.group(1)))));
            return (name.endsWith(".cmd") ? text.replaceAll("\r?\n", "\r\n") : text.replace("\r\n", "\n"))
                    .getBytes(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
