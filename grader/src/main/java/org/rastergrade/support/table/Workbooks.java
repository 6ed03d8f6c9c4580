package org.rastergrade.support.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.rastergrade.support.fault.BadInputException;

/** Reads the visible sheets of an instructor's .xlsx or .ods file. */
final class Workbooks {
    private static final BoundedSheet.Limits LIMITS = new BoundedSheet.Limits(100_000, 2_000, 20_000_000);

    private Workbooks() {}

    static List<BoundedSheet> sheets(String file, byte[] bytes) {
        // A zip's directory holds the names of its entries as they are.
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        boolean excel = raw.contains("xl/workbook.xml");
        if (!excel && !raw.contains("content.xml")) {
            throw new BadInputException(file + " is an archive, not a table. Give a .csv, .xlsx or .ods file");
        }
        try {
            return excel ? ExcelSheets.read(bytes, Integer.MAX_VALUE, LIMITS) : OpenDocumentSheets.read(bytes, LIMITS);
        } catch (IOException | RuntimeException e) {
            BadInputException refusal = new BadInputException(
                    file + " is a workbook that cannot be read. Export it again, or open it and save it as CSV UTF-8");
            refusal.initCause(e);
            throw refusal;
        }
    }
}
