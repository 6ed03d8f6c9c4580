package org.rastergrade.run.protocol;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The quotes, dashes and spaces that a word processor puts into code, in any language. */
public final class PastedCharacters {
    private static final Map<String, String> PASTED = Map.of(
            "[\u201C\u201D\u201E]", "\"",
            "[\u2018\u2019]", "'",
            "[\u2010-\u2015\u2212]", "-",
            "[\\p{Zs}&&[^ ]]", " ",
            "[\u200B\uFEFF]", "",
            "[\u00D7\u2217]", "*",
            "\u2264", "<=",
            "\u2265", ">=",
            "\u2260", "!=");

    private PastedCharacters() {}

    /** {@code code} is the file's text with its comments and literals masked. */
    public static Optional<Mend> mend(SourceFile file, String code) {
        StringBuilder text = new StringBuilder();
        Set<Site> places = new LinkedHashSet<>();
        LineIndex lines = new LineIndex(file);
        Map<String, String> known = new HashMap<>();
        for (int at = 0; at < code.length(); at++) {
            String written = file.text().substring(at, at + 1);
            String meant = code.charAt(at) < 128 ? written : known.computeIfAbsent(written, PastedCharacters::typed);
            if (!meant.equals(written)) {
                places.add(lines.siteOf(at));
            }
            text.append(meant);
        }
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of(new Mend(
                        file,
                        0,
                        file.text().length(),
                        text.toString(),
                        new CompileSlip(CompileSlip.Kind.PASTED_CHARACTER, List.copyOf(places))));
    }

    private static String typed(String character) {
        for (Map.Entry<String, String> pasted : PASTED.entrySet()) {
            if (character.matches(pasted.getKey())) {
                return pasted.getValue();
            }
        }
        // The full-width punctuation of Chinese and Japanese keyboards.
        return character.matches("[\uFF01-\uFF5E]") ? Normalizer.normalize(character, Normalizer.Form.NFKC) : character;
    }
}
