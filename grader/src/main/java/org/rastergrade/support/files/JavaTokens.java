package org.rastergrade.support.files;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** As much of Java's lexical rules as it takes to recognise source, without loading a compiler. Lines end in line feeds. */
public final class JavaTokens {
    private static final String ESCAPE = "\\\\(?:[btnfrs\"'\\\\]|[0-7]{1,3}+|u++\\p{XDigit}{4})";
    private static final Pattern COMMENT_OR_LITERAL = Pattern.compile("//[^\\n]*+"
            + "|/\\*(?s:.*?)(?:\\*/|\\z)"
            + "|(?<!\\\\)\"\"\"(?:[^\"\\\\]++|" + ESCAPE + "|\\\\\\n|\"(?!\"\"))*+\"\"\""
            + "|(?<!\\\\)\"(?:[^\"\\\\\\n]++|" + ESCAPE + ")*+\""
            + "|'(?:[^'\\\\\\n]|" + ESCAPE + ")'");

    /** The compiler reads these even in comments. */
    private static final Pattern BROKEN_UNICODE_ESCAPE =
            Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*+\\\\u++(?!\\p{XDigit}{4})");

    private JavaTokens() {}

    /** The index after the brace that closes the first one from {@code start} on, or -1 if none does. */
    public static int endOfBlock(String text, int start) {
        Matcher skipped = COMMENT_OR_LITERAL.matcher(text).useTransparentBounds(true);
        int depth = 0;
        for (int at = nextCode(text, start, skipped); at < text.length(); at = nextCode(text, at + 1, skipped)) {
            if (text.charAt(at) == '{') {
                depth++;
            } else if (text.charAt(at) == '}' && --depth == 0) {
                return at + 1;
            }
        }
        return -1;
    }

    /** The text with a space in place of each comment and literal. */
    public static String codeOnly(String text) {
        return COMMENT_OR_LITERAL.matcher(text).replaceAll(" ");
    }

    /**
     * Whether literals are whole, brackets pair up, and every other character may stand in code. A wrong code page
     * breaks these, since the second byte of a character can be a backslash or a bracket.
     */
    static boolean wellFormed(String text) {
        String code = codeOnly(text);
        int braces = 0;
        int brackets = 0;
        int previous = ' ';
        for (int at = 0; at < code.length(); at += Character.charCount(previous)) {
            int c = code.codePointAt(at);
            boolean stray = "\"'`#".indexOf(c) >= 0
                    || (c == '\\' && !code.startsWith("u", at + 1))
                    || (previous > 127 && (c == '@' || c == '~'));
            if (stray || (c > 127 && !fitsInName(c, previous))) {
                return false;
            }
            braces += count(c, '{', '}');
            brackets += count(c, '[', ']');
            previous = c;
        }
        return braces == 0
                && brackets == 0
                && !BROKEN_UNICODE_ESCAPE.matcher(text).find();
    }

    private static int count(int c, char opening, char closing) {
        if (c == opening) {
            return 1;
        }
        return c == closing ? -1 : 0;
    }

    /** The compiler drops ignorable characters, which would make two names one. */
    private static boolean fitsInName(int c, int previous) {
        return Character.isJavaIdentifierStart(c)
                || (Character.isJavaIdentifierPart(c)
                        && Character.isJavaIdentifierPart(previous)
                        && !Character.isIdentifierIgnorable(c));
    }

    private static int nextCode(String text, int from, Matcher skipped) {
        int at = from;
        while (at < text.length()
                && "/\"'".indexOf(text.charAt(at)) >= 0
                && skipped.region(at, text.length()).lookingAt()) {
            at = skipped.end();
        }
        return at;
    }
}
