package org.rastergrade.support.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the visible sheets of an .xlsx file as text. No other class loads the library for that. */
final class ExcelSheets {
    /** Excel allows no longer one. */
    private static final int LONGEST_FORMAT = 255;

    private static final Set<Integer> BUILT_IN_DATE_FORMATS = Set.of(14, 15, 16, 17, 22);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

    private ExcelSheets() {}

    static List<BoundedSheet> read(byte[] bytes, int mostSheets, BoundedSheet.Limits limits) throws IOException {
        List<BoundedSheet> sheets = new ArrayList<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            for (var sheet : book.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE && sheets.size() < mostSheets) {
                    try (var rows = sheet.openStream()) {
                        sheets.add(bounded(rows.iterator(), limits));
                    }
                }
            }
        }
        return sheets;
    }

    private static BoundedSheet bounded(Iterator<org.dhatim.fastexcel.reader.Row> rows, BoundedSheet.Limits limits) {
        BoundedSheet sheet = new BoundedSheet(limits);
        boolean hasRoom = true;
        while (hasRoom && rows.hasNext()) {
            var row = rows.next();
            hasRoom = sheet.add(
                    row.getRowNum(), row.stream().map(ExcelSheets::text).toList());
        }
        return sheet;
    }

    private static String text(@Nullable Cell cell) {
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
            return CellText.date(cell.asDate(), format.toLowerCase(Locale.ROOT).contains("h"));
        }
        // An id such as 007107 may be a number whose format supplies the zeros.
        return format.matches("0+")
                ? StringUtils.leftPad(CellText.number(number.doubleValue()), format.length(), '0')
                : CellText.number(number.doubleValue());
    }
}
