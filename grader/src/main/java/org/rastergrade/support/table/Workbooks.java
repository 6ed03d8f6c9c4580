package org.rastergrade.support.table;

import com.github.miachm.sods.OfficeCurrency;
import com.github.miachm.sods.OfficePercentage;
import com.github.miachm.sods.SpreadSheet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.rastergrade.support.fault.BadInputException;

/** Reads the visible sheets of an .xlsx or .ods file as text. No other class loads their libraries. */
final class Workbooks {
    private static final int MAX_ROWS = 100_000;
    private static final int MAX_COLUMNS = 2_000;
    private static final int LONGEST_FORMAT = 255;

    /** The digits that a spreadsheet shows. Beyond them, a number holds only the error of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Set<Integer> BUILT_IN_DATE_FORMATS = Set.of(14, 15, 16, 17, 22);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

    private Workbooks() {}

    static List<List<Row>> sheets(String file, byte[] bytes) {
        // A zip's directory holds the names of its entries as they are.
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        boolean excel = raw.contains("xl/workbook.xml");
        if (!excel && !raw.contains("content.xml")) {
            throw new BadInputException(file + " is an archive, not a table. Give a .csv, .xlsx or .ods file");
        }
        try {
            return excel ? excelSheets(bytes, Integer.MAX_VALUE, MAX_ROWS, MAX_COLUMNS) : openDocumentSheets(bytes);
        } catch (IOException | RuntimeException e) {
            BadInputException refusal = new BadInputException(
                    file + " is a workbook that cannot be read. Export it again, or open it and save it as CSV UTF-8");
            refusal.initCause(e);
            throw refusal;
        }
    }

    static List<List<Row>> excelSheets(byte[] bytes, int mostSheets, int mostRows, int mostColumns) throws IOException {
        List<List<Row>> sheets = new ArrayList<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            for (var sheet : book.getSheets().limit(mostSheets).toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    try (var rows = sheet.openStream()) {
                        sheets.add(rows.limit(mostRows)
                                .map(row -> new Row(
                                        row.getRowNum(),
                                        row.stream()
                                                .limit(mostColumns)
                                                .map(Workbooks::excelText)
                                                .toList()))
                                .toList());
                    }
                }
            }
        }
        return sheets;
    }

    private static String excelText(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getText();
        }
        String format = LITERALS.matcher(
                        StringUtils.truncate(Objects.toString(cell.getDataFormatString(), ""), LONGEST_FORMAT))
                .replaceAll("");
        Integer formatId = cell.getDataFormatId();
        if (format.matches("(?i).*(yy|dd|mmm).*") || (formatId != null && BUILT_IN_DATE_FORMATS.contains(formatId))) {
            return dateText(cell.asDate(), format.toLowerCase(Locale.ROOT).contains("h"));
        }
        // An id such as 007107 may be a number whose format supplies the zeros.
        return format.matches("0+")
                ? StringUtils.leftPad(numberText(number.doubleValue()), format.length(), '0')
                : numberText(number.doubleValue());
    }

    private static List<List<Row>> openDocumentSheets(byte[] bytes) throws IOException {
        List<List<Row>> sheets = new ArrayList<>();
        for (var sheet : new SpreadSheet(new ByteArrayInputStream(bytes)).getSheets()) {
            // The empty cells around a table are stored as one that repeats a million times.
            int height = Math.min(sheet.getMaxRows(), MAX_ROWS);
            int width = Math.min(sheet.getMaxColumns(), MAX_COLUMNS);
            if (!sheet.isHidden() && height > 0 && width > 0) {
                List<Row> rows = new ArrayList<>();
                for (Object[] values : sheet.getRange(0, 0, height, width).getValues()) {
                    rows.add(new Row(
                            rows.size() + 1,
                            Stream.of(values).map(Workbooks::openDocumentText).toList()));
                }
                sheets.add(rows);
            }
        }
        return sheets;
    }

    private static String openDocumentText(@Nullable Object value) {
        if (value instanceof Double number) {
            return numberText(number);
        }
        if (value instanceof LocalDateTime time) {
            return dateText(time, true);
        }
        if (value instanceof OfficePercentage share) {
            return numberText(100 * share.getValue()) + "%";
        }
        return value instanceof OfficeCurrency amount
                ? openDocumentText(amount.getValue())
                : Objects.toString(value, "");
    }

    private static String numberText(double number) {
        return BigDecimal.valueOf(number).round(SHOWN).stripTrailingZeros().toPlainString();
    }

    /** A date without a time stays one, since as a deadline it means the end of that day. */
    private static String dateText(LocalDateTime stored, boolean showsTime) {
        LocalDateTime time = stored.plus(Duration.ofMillis(500)).truncatedTo(ChronoUnit.SECONDS);
        return showsTime || !time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toString().replace('T', ' ')
                : time.toLocalDate().toString();
    }
}
