package org.rastergrade.support.document;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text that is copied from a web page or a PDF brings spaces that look ordinary, but that YAML takes for letters. */
final class NoBreakSpaces {
    static final String ADVICE = "Replace the no-break spaces, which look like ordinary ones, by plain spaces.";

    private static final Pattern SPACE = Pattern.compile("[\u00A0\u2007\u202F]");

    /** A line's indentation and dashes, with the key that follows them; or a key between braces. */
    private static final Pattern LAYOUT =
            Pattern.compile("(?m)^[\\h-]*+([\\w-]++\\h*+:\\h*+)?|[{,]\\h*+[\\w-]++:\\h*+");

    private NoBreakSpaces() {}

    static boolean occurIn(String text) {
        return SPACE.matcher(text).find();
    }

    static String plain(String text) {
        return SPACE.matcher(text).replaceAll(" ");
    }

    /** Those inside a value are the author's, and stay. */
    static String plainInLayout(String text) {
        return LAYOUT.matcher(text).replaceAll(layout -> Matcher.quoteReplacement(plain(layout.group())));
    }
}
