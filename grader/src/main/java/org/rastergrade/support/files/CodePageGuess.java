package org.rastergrade.support.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Ranks code pages by how natural a text looks in each. The detector's statistics need a few sentences, and it knows no
 * Central European, Turkish, Baltic or Arabic page, so its answer is weighed against the oddities of each reading.
 */
final class CodePageGuess {
    private static final int SAMPLE_BYTES = 8192;
    private static final int NO_CHARACTER = 12;
    private static final int ODD = 2;
    private static final int VERY_ODD = 4;
    private static final String WITHIN_WORDS = "’´–—…·\u00A0\u05BE\u05F3\u05F4";
    private static final String BESIDE_WORDS = "‚‘“”„«»¿¡°²³±×€£§©®™•№،؛؟";

    /** The detector names the standards, of which Windows writes supersets. */
    private static final Map<String, String> SUPERSETS = Map.of(
            "SHIFT_JIS", "windows-31j",
            "BIG5", "x-windows-950",
            "EUC-KR", "x-windows-949",
            "ISO-8859-7", "windows-1253",
            "ISO-8859-8", "windows-1255",
            "MACCYRILLIC", "windows-1251",
            "TIS620", "x-windows-874");

    private CodePageGuess() {}

    /** The likeliest first. */
    static List<Charset> ranked(byte[] bytes, List<CodePage> pages) {
        byte[] sample = sample(bytes);
        String detected = detected(sample);
        Map<Charset, Integer> costs = new HashMap<>();
        List<Charset> charsets = new ArrayList<>();
        for (CodePage page : pages) {
            int cost = oddities(new String(sample, page.charset()), page);
            // Windows-1252 is the detector's answer to whatever it does not know.
            boolean backed = page.handicap() > 0 && page.charset().name().equalsIgnoreCase(detected);
            int total = backed ? cost * 3 / 4 + page.handicap() / 2 : cost + page.handicap();
            if (costs.putIfAbsent(page.charset(), total) == null) {
                charsets.add(page.charset());
            }
        }
        charsets.sort(Comparator.comparing(charset -> costs.getOrDefault(charset, 0)));
        return charsets;
    }

    /** The words that are not ASCII. No byte below '0' is half of a character in any of the code pages. */
    private static byte[] sample(byte[] bytes) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        int start = 0;
        boolean ascii = true;
        for (int end = 0; end <= bytes.length && sample.size() < SAMPLE_BYTES; end++) {
            if (end < bytes.length && (bytes[end] < 0 || bytes[end] >= '0')) {
                ascii &= bytes[end] >= 0;
                continue;
            }
            if (!ascii) {
                sample.write(bytes, start, Math.min(end - start, SAMPLE_BYTES));
                sample.write(' ');
            }
            start = end + 1;
            ascii = true;
        }
        return sample.toByteArray();
    }

    private static String detected(byte[] sample) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        String name = String.valueOf(detector.getDetectedCharset());
        return SUPERSETS.getOrDefault(name, name);
    }

    private static int oddities(String sample, CodePage page) {
        String text = "  " + sample + " ";
        Set<Character> ofWord = new HashSet<>();
        Set<Character> ofText = new HashSet<>();
        int cost = 0;
        for (int at = 2; at < text.length() - 1; at++) {
            char c = text.charAt(at);
            if (c > 127 && isLetter(c)) {
                ofWord.add(c);
                cost += oddityOfPlace(text, at) + (isEveryday(c, page) ? 0 : VERY_ODD);
            } else if (c > 127) {
                cost += oddityOfSymbol(text, at);
            }
            if (!isLetter(text.charAt(at + 1))) {
                cost += ODD * foreignLetters(ofWord, page);
                ofText.addAll(ofWord);
                ofWord.clear();
            }
        }
        // A word keeps to one language. A text tends to, but a class list does not.
        return cost + foreignLetters(ofText, page);
    }

    private static boolean isLetter(char c) {
        return Character.isLetter(c) || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    private static boolean isEveryday(char letter, CodePage page) {
        String bytes = new String(String.valueOf(letter).getBytes(page.charset()), ISO_8859_1);
        return page.everydayBytes().matcher(bytes).matches();
    }

    /** Words keep to one script, have no capital inside, and do not consist of accents alone. */
    private static int oddityOfPlace(String text, int at) {
        char c = text.charAt(at);
        char before = text.charAt(at - 1);
        char after = text.charAt(at + 1);
        int cost = Character.isLowerCase(before) && Character.isUpperCase(c) ? ODD : 0;
        UnicodeScript script = UnicodeScript.of(c);
        if (script == UnicodeScript.INHERITED && !isLetter(before)) {
            return NO_CHARACTER;
        }
        if (script == UnicodeScript.LATIN || script == UnicodeScript.INHERITED) {
            boolean adrift = before > 127 && !isAsciiLetter(text.charAt(at - 2)) && !isAsciiLetter(after);
            return cost + (adrift ? VERY_ODD : 0);
        }
        // Chinese and Japanese put no space around a Latin word, so there only a lone character is suspect.
        boolean unspaced = c >= '\u3000';
        if (!unspaced || (before < 128 && after < 128)) {
            cost += (isAsciiLetter(before) ? VERY_ODD : 0) + (isAsciiLetter(after) ? VERY_ODD : 0);
        }
        // Greek and Hebrew have letters that only end a word.
        return cost + ("ςךםןףץ".indexOf(c) >= 0 && isLetter(after) ? VERY_ODD : 0);
    }

    private static boolean isAsciiLetter(char c) {
        return c < 128 && Character.isLetter(c);
    }

    private static int oddityOfSymbol(String text, int at) {
        char c = text.charAt(at);
        int type = Character.getType(c);
        if (c == '\uFFFD' || type == Character.CONTROL || type == Character.PRIVATE_USE) {
            return NO_CHARACTER;
        }
        boolean fullWidth = (c >= '\u3000' && c <= '\u30FF') || (c >= '\uFF01' && c <= '\uFF5E');
        if (fullWidth || WITHIN_WORDS.indexOf(c) >= 0) {
            return 0;
        }
        char before = text.charAt(at - 1);
        char after = text.charAt(at + 1);
        if (BESIDE_WORDS.indexOf(c) < 0) {
            return VERY_ODD;
        }
        boolean inWord = (isLetter(before) || before > 127) && (isLetter(after) || after > 127);
        return inWord ? VERY_ODD : 0;
    }

    /** How many of the letters are left over by the language that suits them best. */
    private static int foreignLetters(Set<Character> letters, CodePage page) {
        int fewest = page.alphabets().isEmpty() ? 0 : letters.size();
        for (String alphabet : page.alphabets()) {
            int foreign = 0;
            for (char letter : letters) {
                if (alphabet.indexOf(letter) < 0 && alphabet.indexOf(Character.toLowerCase(letter)) < 0) {
                    foreign++;
                }
            }
            fewest = Math.min(fewest, foreign);
        }
        return fewest;
    }
}
