package org.rastergrade.run.python;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** What a later Python 3 would have taken. An error in such a line is the machine's, and not the student's. */
enum NewerSyntax {
    MATCH(10, "match", "\\h*match\\b\\h*[^=.\\n][^\\n]*:(?:\\s|#[^\\n]*+)+case\\b"),
    WITH_IN_BRACKETS(
            10, "with in brackets", "\\h*(?:with\\h*\\([^\\n]*)?[^\\n]*\\bas\\h+\\w+\\h*(?:,\\h*\\n|\\)\\h*:)"),
    EXCEPTION_GROUP(11, "except*", "\\h*except\\h*\\*"),
    TYPE_PARAMETERS(12, "type parameters", "\\h*(?:(?:def|class)\\h+\\w+\\[[^\\n]*\\]\\h*[(:]|type\\h+\\w+\\h*[=\\[])"),
    FREE_F_STRING(
            12,
            "an f-string with its own quotes, a backslash or a line break between its braces",
            "[^\\n]*\\b(?i:f|fr|rf)([\"'])(?:(?!\\1)[^\\n])*\\{(?:(?!\\1)[^{}\\n])*"
                    + "(?:(?<![\\w)\\]])\\1(?:(?!\\1)[^\\n])*\\1|\\\\|\\n)[^{}]*\\}[^\\n]*\\1"),
    TEMPLATE_STRING(14, "a t-string", "[^\\n\"']*(?<![\\w.])t([\"'])[^\\n]*\\1"),
    EXCEPT_WITHOUT_BRACKETS(14, "except without brackets", "\\h*except\\h+[\\w.]+(?:\\h*,\\h*[A-Z][\\w.]*)+\\h*:");

    /** Enough for any of them, and it bounds the patterns' work. */
    private static final int CHARACTERS_READ = 400;

    final int minorVersion;
    final String description;
    private final Pattern pattern;

    NewerSyntax(int minorVersion, String description, String pattern) {
        this.minorVersion = minorVersion;
        this.description = description;
        this.pattern = Pattern.compile(pattern);
    }

    /** What that line uses, of which a Python 3 of that minor version knows nothing. */
    static Optional<NewerSyntax> at(String source, int line, int minorVersion) {
        String text = StringUtils.left(
                source.lines().skip(line - 1L).limit(10).collect(joining("\n", "", "\n")), CHARACTERS_READ);
        return Arrays.stream(values())
                .filter(each -> each.minorVersion > minorVersion
                        && each.pattern.matcher(text).lookingAt())
                .findFirst();
    }
}
