package org.rastergrade.support.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.lang3.StringUtils;

/**
 * A student's .xlsx file as lines with tabs between the cells. Nobody vouches for it, so it is read within limits.
 *
 * @param limitPassed the limit that left something out, such as "500 rows in a sheet"
 */
public record WorkbookText(String text, Optional<String> limitPassed) {
    private static final int MAX_UNPACKED_MEGABYTES = 2;
    private static final int MAX_SHEETS = 20;
    private static final BoundedSheet.Limits LIMITS = new BoundedSheet.Limits(500, 64, 1_000_000);
    private static final int MAX_TEXT_KILOBYTES = 500;

    /** Excel's columns end at XFD. The library makes room for every column up to the one that a cell names. */
    private static final Pattern CELL_BEYOND_EXCEL =
            Pattern.compile("<(?:[^<\\s:]++:)?c\\s[^<]*?\\br\\s*+=\\s*+[\"'](?![A-Z]{1,3}\\d)");

    /** Its visible sheets one after another, or nothing if it is damaged. */
    public static Optional<WorkbookText> of(byte[] bytes) {
        try {
            if (!isModest(bytes)) {
                return Optional.of(
                        new WorkbookText("", Optional.of(MAX_UNPACKED_MEGABYTES + " MB for an unpacked workbook")));
            }
            // One more shows that there are too many.
            return Optional.of(joined(ExcelSheets.read(bytes, MAX_SHEETS + 1, LIMITS)));
        } catch (IOException | RuntimeException e) {
            // The libraries answer some kinds of damage with unchecked exceptions.
            return Optional.empty();
        }
    }

    private static boolean isModest(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            int room = MAX_UNPACKED_MEGABYTES << 20;
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(part)) {
                    byte[] content = in.readNBytes(room + 1);
                    room -= content.length;
                    if (room < 0) {
                        return false;
                    }
                    if (CELL_BEYOND_EXCEL
                            .matcher(new String(content, ISO_8859_1).replace("\0", ""))
                            .find()) {
                        throw new IOException("a cell lies beyond Excel's last column");
                    }
                }
            }
            return true;
        }
    }

    /** In the first sheet, a row's line has the number that the student sees beside it. */
    private static WorkbookText joined(List<BoundedSheet> sheets) {
        StringBuilder text = new StringBuilder();
        long room = MAX_TEXT_KILOBYTES << 10;
        for (BoundedSheet sheet : sheets.subList(0, Math.min(sheets.size(), MAX_SHEETS))) {
            int line = 1;
            for (Row row : sheet.rows) {
                // Many cells may share one long text, which the file holds only once.
                room -= row.cells().stream()
                        .mapToLong(cell -> cell.length() + 1L)
                        .sum();
                if (room < 0) {
                    return new WorkbookText(
                            text.toString(), Optional.of(MAX_TEXT_KILOBYTES + " kB of text in a workbook"));
                }
                text.append("\n".repeat(Math.max(0, row.line() - line)));
                line = row.line();
                text.append(
                        row.cells().stream().map(StringUtils::normalizeSpace).collect(joining("\t")));
            }
            text.append("\n\n");
        }
        Optional<String> limitPassed = sheets.size() > MAX_SHEETS
                ? Optional.of(MAX_SHEETS + " sheets in a workbook")
                : sheets.stream().flatMap(sheet -> sheet.limitPassed().stream()).findFirst();
        return new WorkbookText(text.toString(), limitPassed);
    }
}
