package org.rastergrade.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Saves lines of comma-separated text as the smallest workbook that holds them. */
final class InventedWorkbooks {
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String EXCEL = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private InventedWorkbooks() {}

    static byte[] excel(String csv) {
        StringBuilder rows = new StringBuilder();
        int number = 0;
        for (String line : csv.lines().toList()) {
            rows.append("<row r='" + ++number + "'>");
            char column = 'A';
            for (String cell : line.split(",", -1)) {
                rows.append("<c r='" + column++ + number + "' t='inlineStr'><is><t>" + cell + "</t></is></c>");
            }
            rows.append("</row>");
        }
        return zip(Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + EXCEL + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + EXCEL + "styles+xml'/></Types>",
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/></cellXfs></styleSheet>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + RELATIONS
                        + "'><sheets><sheet name='A' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='" + RELATIONS
                        + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
    }

    /** Each row is padded to 1,024 columns, as a formatted sheet is. */
    static byte[] openDocument(String csv) {
        StringBuilder rows = new StringBuilder("<table:table-column table:number-columns-repeated='1024'/>");
        for (String line : csv.lines().toList()) {
            String[] cells = line.split(",", -1);
            rows.append("<table:table-row>");
            for (String cell : cells) {
                rows.append("<table:table-cell office:value-type='string'><text:p>" + cell
                        + "</text:p></table:table-cell>");
            }
            rows.append("<table:table-cell table:number-columns-repeated='" + (1024 - cells.length)
                    + "'/></table:table-row>");
        }
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("mimetype", "application/vnd.oasis.opendocument.spreadsheet");
        parts.put(
                "content.xml",
                "<office:document-content" + namespace("office") + namespace("table") + namespace("text")
                        + "><office:automatic-styles/><office:body><office:spreadsheet><table:table table:name='A'>"
                        + rows
                        + "</table:table></office:spreadsheet></office:body></office:document-content>");
        return zip(parts);
    }

    private static String namespace(String prefix) {
        return " xmlns:" + prefix + "='urn:oasis:names:tc:opendocument:xmlns:" + prefix + ":1.0'";
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
