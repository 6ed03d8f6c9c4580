package org.rastergrade.support.document;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests what a mistyped word was meant to be. */
public final class Spelling {
    private Spelling() {}

    public static Optional<String> nearest(String word, Collection<String> known) {
        return known.stream().min(Comparator.comparingInt(candidate -> distance(word, candidate)));
    }

    private static int distance(String word, String candidate) {
        String typed = word.toLowerCase(Locale.ROOT);
        String meant = candidate.toLowerCase(Locale.ROOT);
        boolean part = typed.length() > 2 && (meant.contains(typed) || typed.contains(meant));
        return LevenshteinDistance.getDefaultInstance().apply(typed, meant) - (part ? meant.length() : 0);
    }

    /** "unknown key 'x'; did you mean 'y'? The choices are ...". */
    public static String unknown(String what, String word, Collection<String> known) {
        return "unknown " + what + " '" + word + "'"
                + nearest(word, known)
                        .map(meant -> "; did you mean '" + meant + "'? The choices are: " + String.join(", ", known))
                        .orElse("");
    }
}
