package org.rastergrade.support.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;

/** A workbook's numbers and dates, as a CSV file would have them. */
final class CellText {
    /** The digits that a spreadsheet shows. Beyond them, a number holds only the error of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private CellText() {}

    static String number(double number) {
        return BigDecimal.valueOf(number).round(SHOWN).stripTrailingZeros().toPlainString();
    }

    /** A date without a time stays one, since as a deadline it means the end of that day. */
    static String date(LocalDateTime stored, boolean showsTime) {
        LocalDateTime time = stored.plus(Duration.ofMillis(500)).truncatedTo(ChronoUnit.SECONDS);
        return showsTime || !time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toString().replace('T', ' ')
                : time.toLocalDate().toString();
    }
}
