package org.rastergrade.results;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Compares people's names without regard to case, accents, punctuation or order. */
public final class Names {
    private static final Pattern MARKS = Pattern.compile("[\\p{InCombiningDiacriticalMarks}'\u2019`]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

    /** Letters that Unicode does not take apart into a letter and an accent. */
    private static final Map<String, String> PLAIN =
            Map.of("ø", "o", "ł", "l", "đ", "d", "ß", "ss", "æ", "ae", "œ", "oe", "ı", "i");

    private Names() {}

    /** In lower case, and without accents. */
    public static String folded(String text) {
        String folded = MARKS.matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD))
                .replaceAll("");
        for (Map.Entry<String, String> letter : PLAIN.entrySet()) {
            folded = folded.replace(letter.getKey(), letter.getValue());
        }
        return folded;
    }

    public static List<String> words(String name) {
        return BETWEEN_WORDS
                .splitAsStream(folded(name))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Its words without anything between them, as in "okaforada". */
    public static String runTogether(String name) {
        return String.join("", words(name));
    }

    /** The same for all spellings of a name, and empty when there is no name. */
    public static String key(String name) {
        return words(name).stream().sorted().collect(joining(" "));
    }

    /** The keys under which to file a name: its own, and those of its words run together, as in "okaforada". */
    public static Set<String> keys(String name) {
        List<String> words = new ArrayList<>(words(name));
        Set<String> keys = new HashSet<>();
        for (int turn = 0; turn < words.size(); turn++) {
            keys.add(String.join("", words));
            Collections.rotate(words, 1);
        }
        if (!words.isEmpty()) {
            keys.add(key(name));
        }
        return keys;
    }

    /** False only when both are given and they have no word in common. */
    public static boolean compatible(String first, String second) {
        return key(first).isEmpty()
                || key(second).isEmpty()
                || !Collections.disjoint(words(first), words(second))
                || !Collections.disjoint(keys(first), keys(second));
    }

    /** False only when both are given, and {@code written} is not that very name, spelled out or run together. */
    public static boolean spells(String written, String name) {
        return key(written).isEmpty()
                || key(name).isEmpty()
                || keys(name).contains(key(written))
                || keys(name).contains(runTogether(written));
    }
}
