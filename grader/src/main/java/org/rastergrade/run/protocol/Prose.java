package org.rastergrade.run.protocol;

import java.util.Arrays;
import java.util.regex.Pattern;

/** What students type around a program in a language of braces: their name, a fence of Markdown, or its output. */
public final class Prose {
    private static final Pattern LABELLED =
            Pattern.compile("(?:```|(?!class|struct|enum)\\p{L}[\\p{L} .]*+:(?!:))[^{}]*+");

    private Prose() {}

    /** The text with blanks in its place. {@code code} is the text with its comments and literals masked. */
    public static String blanked(String text, String code) {
        if (code.indexOf('}') < 0 || BraceMends.surplus(code, '{', '}') != 0) {
            return text;
        }
        int last = Math.max(code.lastIndexOf('}'), code.lastIndexOf(';'));
        char[] kept = text.toCharArray();
        long depth = 0;
        boolean isBetweenDeclarations = true;
        for (BraceMends.Line line : BraceMends.linesOf(code)) {
            String words = code.substring(line.start(), line.end());
            if (line.start() > last
                    || (isBetweenDeclarations && LABELLED.matcher(words).matches())) {
                Arrays.fill(kept, line.start(), line.end(), ' ');
            } else {
                depth += BraceMends.surplus(words, '{', '}');
                isBetweenDeclarations = depth == 0 && (words.endsWith(";") || words.endsWith("}"));
            }
        }
        return new String(kept);
    }
}
