package org.rastergrade.support.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** How a CSV file is written. */
public record Style(char separator, String lineEnd, boolean quotesAll, Charset charset, boolean byteOrderMark) {
    public static final Style PLAIN = new Style(',', "\r\n", false, UTF_8, false);

    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|[\\s\u00A0]*[-=+@\uFF1D\uFF0B\uFF0D\uFF20]");

    /** Text that a spreadsheet will show and not run. */
    public static String neutral(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    public Style withSeparator(char other) {
        return new Style(other, lineEnd, quotesAll, charset, byteOrderMark);
    }

    public Style inUtf8(boolean marked) {
        return new Style(separator, lineEnd, quotesAll, UTF_8, marked);
    }

    public byte[] bytes(List<List<String>> rows) {
        CSVFormat quoted = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setQuoteMode(QuoteMode.ALL)
                .get();
        // The library's minimal mode also quotes cells such as Brightspace's "#", which came without quotes.
        CSVFormat bare = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setQuote(null)
                .get();
        StringBuilder text = new StringBuilder(byteOrderMark ? "\uFEFF" : "");
        try {
            for (List<String> row : rows) {
                for (int column = 0; column < row.size(); column++) {
                    (needsQuotes(row.get(column)) ? quoted : bare).print(row.get(column), text, column == 0);
                }
                text.append(lineEnd);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(charset);
    }

    private boolean needsQuotes(String cell) {
        return quotesAll || cell.chars().anyMatch(c -> c == separator || c == '"' || c == '\n' || c == '\r');
    }
}
