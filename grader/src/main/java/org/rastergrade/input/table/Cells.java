package org.rastergrade.input.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Cuts a line into cells at whatever separates them there, and reads the numbers in them. */
final class Cells {
    private static final String DECIMAL = "[-+]?(?:\\d{1,12}(?:[.,]\\d{0,20})?|\\.\\d{1,20})(?:[eE][-+]?\\d{1,2})?";
    private static final Pattern FRACTION = Pattern.compile("([-+]?)(?:(\\d{1,12}) )?(\\d{1,12}) ?/ ?([1-9]\\d{0,11})");
    private static final Pattern PAIR =
            Pattern.compile("[(\\[] ?([^()]+?) ?(?:;|, |,(?![^()]*(?:;|, ))) ?([^()]+?) ?[)\\]]");
    private static final Pattern ENCLOSED = Pattern.compile("\"[^\"]*+\"|\\([^()]*+\\)|\\[[^\\[\\]]*+]");
    private static final Pattern NOTHING = Pattern.compile("(?i)[-_.?]*+|n/?a|start|init(ial)?");

    private static final Pattern STEP_LABEL = Pattern.compile("(?:\\p{L}{1,12}[ _=.#]{0,3})?(\\d{1,3})[.):]?");
    private static final Pattern BARE_PAIR = Pattern.compile("(-?[\\d.]++) ?, ?(-?[\\d.]++)");
    private static final Pattern REMARK = Pattern.compile("(?<=[\\d)])\\h*+(?:<-++ |\u2190|//|# ).*|(?<=\\))\\.\\h*+$");

    private static final String SIGN_TEST = "(?:[<>]=?|[\u2264\u2265]) ?0";
    private static final Pattern TEST =
            Pattern.compile("(?<=\\d) ?(?:\\(" + SIGN_TEST + "\\)|" + SIGN_TEST + "(?![\\d.]))");

    private Cells() {}

    /** Plain digits, spaces and minus signs, in place of those that editors and keyboards give. */
    static String plain(String line) {
        String spaced = line.replaceAll("(?<=\\d)(?=[\u00BC-\u00BE\u2150-\u215E])", " ");
        return Normalizer.normalize(spaced, Normalizer.Form.NFKC)
                .replaceAll("[\u2010-\u2015\u2212]", "-")
                .replace('\u2044', '/')
                .replaceAll("[\u201C\u201D]", "\"")
                .replaceAll("[\u200B\uFEFF]", "");
    }

    static List<String> of(String line) {
        String bare = REMARK.matcher(TEST.matcher(line).replaceAll(""))
                .replaceFirst("")
                .replaceAll("(?i)^\\h*+(?:step|row|k) ?=? (?=\\d)", "");
        String text = bare.strip().matches("\\|.*\\|") ? bare.strip().replaceAll("^\\||\\|$", "") : bare;
        String outside = ENCLOSED.matcher(text)
                .replaceAll(found -> "x".repeat(found.group().length()));
        Matcher separator = separatorOf(outside).matcher(outside);
        List<String> cells = new ArrayList<>();
        int start = 0;
        while (separator.find()) {
            cells.add(text.substring(start, separator.start()));
            start = separator.end();
        }
        cells.add(text.substring(start));
        return cells.stream()
                .map(cell -> cell.strip().replaceAll("^\"|\"$", "").strip())
                .toList();
    }

    /** A comma between digits is a decimal mark wherever something else separates. */
    private static Pattern separatorOf(String outside) {
        for (String sign : List.of("\t", ";", "|")) {
            if (outside.contains(sign)) {
                return Pattern.compile(Pattern.quote(sign));
            }
        }
        boolean hasSpaces = outside.strip().split(" +", -1).length >= 3;
        if (outside.contains(",")
                && (!hasSpaces
                        || outside.matches(".*(\\D,|,\\D|,$|^,).*")
                        || outside.matches(".*(\\d/\\d|=).*,.*,.*"))) {
            return Pattern.compile(",");
        }
        if (StringUtils.countMatches(outside, ':') > 1) {
            return Pattern.compile(":");
        }
        return Pattern.compile(
                outside.strip().split("  +", -1).length >= 3 && outside.matches(".*(\\p{L} \\p{L}{2}|\\d \\d+/|=).*")
                        ? "(?<=\\S):?  +(?=\\S)"
                        : "(?<=\\S):? +(?=\\S)");
    }

    /** The two halves of a cell such as "(10, 19)". */
    static Optional<List<String>> pair(String cell) {
        Matcher pair = PAIR.matcher(cell);
        return pair.matches() ? Optional.of(List.of(pair.group(1), pair.group(2))) : Optional.empty();
    }

    static List<String> withPairsApart(List<String> cells) {
        List<String> apart = new ArrayList<>();
        cells.forEach(cell -> apart.addAll(pair(cell).orElse(List.of(cell))));
        return apart;
    }

    /** The two halves of "10, 19", where the headings call for a pair. */
    static Optional<List<String>> barePair(String cell) {
        Matcher pair = BARE_PAIR.matcher(cell);
        return pair.matches() ? Optional.of(List.of(pair.group(1), pair.group(2))) : Optional.empty();
    }

    /** The number in a cell such as "3", "3)" or "k3", or NaN. */
    static double step(String cell) {
        Matcher label = STEP_LABEL.matcher(cell);
        return label.matches() ? Integer.parseInt(label.group(1)) : number(cell);
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell));
    }

    static boolean isBlank(String cell) {
        return NOTHING.matcher(cell).matches();
    }

    /** NaN for anything else. Of a cell that shows its working, the result counts. */
    static double number(String cell) {
        String text = cell.substring(cell.lastIndexOf('=') + 1)
                .strip()
                .replaceFirst("^\\((-.*)\\)$", "$1")
                .replaceFirst("^'", "")
                .replaceFirst("^- ", "-");
        Matcher fraction = FRACTION.matcher(text);
        if (fraction.matches()) {
            double size = (fraction.group(2) == null ? 0 : Double.parseDouble(fraction.group(2)))
                    + Double.parseDouble(fraction.group(3)) / Double.parseDouble(fraction.group(4));
            return fraction.group(1).equals("-") ? -size : size;
        }
        return text.matches(DECIMAL) ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }
}
