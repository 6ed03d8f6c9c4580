package org.rastergrade.input.submission;

import java.util.Optional;
import org.rastergrade.input.table.HandIn;
import org.rastergrade.input.table.TableReader;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.support.files.Text;
import org.rastergrade.support.table.WorkbookText;

/**
 * What a text, a page or a workbook holds of tables.
 *
 * @param limitPassed the limit that kept some of it from being read, such as "500 rows in a sheet"
 */
record TableFile(Optional<HandIn> handIn, Optional<String> limitPassed) {
    private static final TableFile WITHOUT_TABLES = new TableFile(Optional.empty(), Optional.empty());

    static TableFile read(Entry entry, byte[] bytes) {
        if (isWorkbook(entry, bytes)) {
            return WorkbookText.of(bytes)
                    .map(book -> ofText(entry, book.text(), book.limitPassed()))
                    .orElse(WITHOUT_TABLES);
        }
        String text = Text.decode(bytes).withLineFeeds();
        if (text.indexOf('\0') >= 0) {
            return WITHOUT_TABLES;
        }
        return ofText(entry, entry.kind() == FileKind.PAGE ? PageText.withRows(text) : text, Optional.empty());
    }

    static boolean isWorkbook(Entry entry, byte[] start) {
        return entry.kind() == FileKind.SHEET && ArchiveReader.recognises(start);
    }

    private static TableFile ofText(Entry entry, String text, Optional<String> limitPassed) {
        return new TableFile(
                TableReader.read(new SourceFile(entry.path(), text)),
                limitPassed.or(() -> TableReader.limitPassedBy(text)));
    }

    boolean hasHeadings() {
        return handIn.stream().flatMap(each -> each.tables().stream()).anyMatch(HandIn.Table::hasHeadings);
    }
}
