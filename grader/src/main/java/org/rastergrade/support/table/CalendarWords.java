package org.rastergrade.support.table;

import java.text.DateFormatSymbols;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;

/** The words for months, weekdays and halves of the day in one language, as the JDK knows them. */
public final class CalendarWords {
    /** Languages whose regions have months of their own. */
    private static final Set<String> REGIONAL = Set.of("ar", "de", "es", "pt", "fr");

    /** A name of this length is no accident, even with a case ending or a preposition joined to it. */
    private static final int DISTINCTIVE = 5;

    static final CalendarWords ENGLISH = new CalendarWords(Locale.ENGLISH);

    private final Locale locale;
    private final Map<String, Month> months = new HashMap<>();

    /** Loading every language takes a moment, which English dates are spared. */
    private static final class Every {
        static final List<CalendarWords> LANGUAGE =
                locales().stream().map(CalendarWords::new).toList();
    }

    /** A month's name, and where it stands in a text. */
    record MonthName(CalendarWords language, Month month, int start, int end) {}

    private CalendarWords(Locale locale) {
        this.locale = locale;
        for (Month month : Month.values()) {
            for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
                String name = plain(month.getDisplayName(style, locale)).replaceFirst("^(de |d['’])", "");
                if (name.chars().anyMatch(Character::isLetter)) {
                    months.putIfAbsent(StringUtils.stripEnd(name, "."), month);
                }
            }
        }
        if (locale.equals(Locale.ENGLISH)) {
            months.put("sept", Month.SEPTEMBER);
        }
    }

    static List<CalendarWords> all() {
        return Every.LANGUAGE;
    }

    /** One locale for each language and script, and more where regions differ. */
    public static List<Locale> locales() {
        Map<String, Locale> distinct = new TreeMap<>();
        for (Locale locale : Locale.getAvailableLocales()) {
            if (!locale.getLanguage().isEmpty()
                    && (locale.getCountry().isEmpty() || REGIONAL.contains(locale.getLanguage()))) {
                distinct.put(locale.toLanguageTag(), locale);
            }
        }
        return List.copyOf(distinct.values());
    }

    /** In lower case, with ordinary spaces and the digits 0 to 9, and without marks of writing direction. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        for (int letter :
                Normalizer.normalize(text, Normalizer.Form.NFKC).codePoints().toArray()) {
            if (Character.isDigit(letter)) {
                plain.append(Character.digit(letter, 10));
            } else if (Character.getType(letter) != Character.FORMAT) {
                plain.appendCodePoint(Character.toLowerCase(letter));
            }
        }
        return plain.toString();
    }

    String code() {
        return locale.getLanguage();
    }

    /** Every name of a month in a plain text. */
    List<MonthName> monthsIn(String text) {
        List<MonthName> found = new ArrayList<>();
        months.forEach((name, month) -> {
            for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
                int end = at + name.length();
                boolean joinable = name.length() >= DISTINCTIVE && this != ENGLISH;
                if (!continues(text, at - 1, at, joinable) && !continues(text, end, end - 1, joinable)) {
                    found.add(new MonthName(this, month, at, end));
                }
            }
        });
        return found;
    }

    /** Whether the character beside a name belongs to the same word or number as the one at its edge. */
    private static boolean continues(String text, int beside, int edge, boolean joinable) {
        if (beside < 0 || beside >= text.length()) {
            return false;
        }
        return Character.isDigit(text.charAt(edge))
                ? Character.isDigit(text.charAt(beside))
                : !joinable && Character.isLetter(text.charAt(beside));
    }

    boolean namesWeekday(String text, LocalDate date) {
        return text.contains(plain(date.getDayOfWeek().getDisplayName(TextStyle.FULL, locale)));
    }

    /** The word for the morning or for the afternoon, without dots and spaces. */
    String halfOfDay(boolean afternoon) {
        return plain(DateFormatSymbols.getInstance(locale).getAmPmStrings()[afternoon ? 1 : 0])
                .replaceAll("[. ]", "");
    }
}
