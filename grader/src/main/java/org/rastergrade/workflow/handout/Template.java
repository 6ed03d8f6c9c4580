package org.rastergrade.workflow.handout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.support.files.Resources;

/** A text file among this package's resources, with places such as {@code {{title}}}. */
final class Template {
    private static final Pattern PLACE = Pattern.compile("\\{\\{(\\w+)}}");

    private Template() {}

    static byte[] fill(String name, Map<String, String> values) {
        String text = PLACE.matcher(Resources.text(Template.class, name))
                .replaceAll(place -> Matcher.quoteReplacement(requireNonNull(values.get(place.group(1)))));
        return (name.endsWith(".cmd") ? text.replaceAll("\r?\n", "\r\n") : text.replace("\r\n", "\n")).getBytes(UTF_8);
    }
}
