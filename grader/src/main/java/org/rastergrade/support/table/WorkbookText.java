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

/** A student's .xlsx file as lines with tabs between the cells. Nobody vouches for it, so it is read within limits. */
public final class WorkbookText {
    private static final int MAX_UNPACKED_BYTES = 2 << 20;
    private static final int MAX_SHEETS = 20;
    private static final int MAX_ROWS = 500;
    private static final int MAX_COLUMNS = 64;
    private static final int LONGEST_CELL = 400;
    private static final int MAX_CHARACTERS = 500 << 10;

    /** Excel's columns end at XFD. The library makes room for every column up to the one that a cell names. */
    private static final Pattern CELL_BEYOND_EXCEL =
            Pattern.compile("[<:]c\\s[^<]*?\\br\\s*+=\\s*+[\"'](?![A-Z]{1,3}\\d)");

    private WorkbookText() {}

    /** Its visible sheets one after another, or nothing if it is damaged or over a limit. */
    public static Optional<String> of(byte[] bytes) {
        try {
            return isModest(bytes)
                    ? Optional.of(text(Workbooks.excelSheets(bytes, MAX_SHEETS, MAX_ROWS, MAX_COLUMNS)))
                    : Optional.empty();
        } catch (IOException | RuntimeException e) {
            // The libraries answer some kinds of damage with unchecked exceptions.
            return Optional.empty();
        }
    }

    private static boolean isModest(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            int room = MAX_UNPACKED_BYTES;
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(part)) {
                    byte[] content = in.readNBytes(room + 1);
                    room -= content.length;
                    if (room < 0
                            || CELL_BEYOND_EXCEL
                                    .matcher(new String(content, ISO_8859_1).replace("\0", ""))
                                    .find()) {
                        return false;
                    }
                }
            }
            return true;
        }
    }

    /** In the first sheet, a row's line has the number that the student sees beside it. */
    private static String text(List<List<Row>> sheets) {
        StringBuilder text = new StringBuilder();
        for (List<Row> rows : sheets) {
            int line = 1;
            for (Row row : rows) {
                if (row.line() <= MAX_ROWS && text.length() < MAX_CHARACTERS) {
                    text.append("\n".repeat(Math.max(0, row.line() - line)));
                    line = row.line();
                    text.append(row.cells().stream()
                            .map(cell -> StringUtils.normalizeSpace(StringUtils.truncate(cell, LONGEST_CELL)))
                            .collect(joining("\t")));
                }
            }
            text.append("\n\n");
        }
        return text.toString();
    }
}
