package org.rastergrade.lms.gradebook;

import java.util.List;
import java.util.regex.Pattern;

/** Ids that a spreadsheet or a script took for numbers, and wrote as 4411.0. */
public final class NumericIds {
    private static final Pattern ZERO_DECIMALS = Pattern.compile("^(\\d+)[.,]0+$");
    private static final Pattern OTHER_DECIMALS = Pattern.compile("\\d+[.,]0*[1-9]\\d*");

    private NumericIds() {}

    /** Any other text stays as it is. */
    public static String withoutDecimals(String id) {
        return ZERO_DECIMALS.matcher(id).replaceFirst("$1");
    }

    /** Beside 1.1 and 1.2, the id 1.0 is meant as it is written. */
    public static boolean gainedDecimals(List<String> column) {
        return column.stream().anyMatch(ZERO_DECIMALS.asMatchPredicate())
                && column.stream().noneMatch(OTHER_DECIMALS.asMatchPredicate());
    }
}
