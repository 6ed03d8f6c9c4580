package org.rastergrade.support.table;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Numbers in cells, with any language's decimal mark. */
public final class Numbers {
    /** The Arabic decimal separator, and the full stop that Moodle writes for one in Urdu. */
    private static final String ARABIC_MARKS = "\u066B\u06D4";

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,9}([.,\u00A0\u202F' ]\\d{3}){0,3})?([.,]\\d{1,12})?");
    private static final Pattern WITH_DECIMALS =
            Pattern.compile("[-+]?[\\d.,]*([.," + ARABIC_MARKS + "])(\\d{1,2}|\\d{4,})%?");

    private Numbers() {}

    /** The last point or comma is the decimal mark. */
    public static OptionalDouble parse(String cell) {
        String text = StringUtils.replaceChars(cell.strip(), "\u2212" + ARABIC_MARKS, "-..");
        if (!NUMBER.matcher(text).matches() || text.chars().noneMatch(Character::isDigit)) {
            return OptionalDouble.empty();
        }
        int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        String whole = (mark < 0 ? text : text.substring(0, mark)).replaceAll("[^-\\d]", "");
        String decimals = mark < 0 ? "" : text.substring(mark + 1).replaceAll("\\D", "");
        return OptionalDouble.of(Double.parseDouble(whole + "." + decimals + "0"));
    }

    /** The decimal mark that a cell shows beyond doubt. */
    public static Optional<Character> decimalMark(String cell) {
        Matcher number = WITH_DECIMALS.matcher(cell);
        return number.matches() ? Optional.of(number.group(1).charAt(0)) : Optional.empty();
    }
}
