package org.rastergrade.support.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads the visible sheets of an .ods file in one pass. */
final class OpenDocumentSheets {
    private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private static final String STYLE = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";

    /** A merged cell, whose text goes for each cell that it covers. */
    private record Merge(String text, long lastLine) {}

    private final XMLStreamReader xml;
    private final BoundedSheet.Limits limits;
    private final Map<Integer, Merge> mergesByColumn = new HashMap<>();

    private OpenDocumentSheets(XMLStreamReader xml, BoundedSheet.Limits limits) {
        this.xml = xml;
        this.limits = limits;
    }

    static List<BoundedSheet> read(byte[] bytes, BoundedSheet.Limits limits) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (ZipFile zip = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                        .get();
                InputStream content = zip.getInputStream(Objects.requireNonNull(zip.getEntry("content.xml")))) {
            return new OpenDocumentSheets(factory.createXMLStreamReader(content), limits).sheets();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private List<BoundedSheet> sheets() throws XMLStreamException {
        List<BoundedSheet> sheets = new ArrayList<>();
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        boolean isSpreadsheet = false;
        while (xml.hasNext()) {
            xml.next();
            if (starts("style")) {
                style = String.valueOf(xml.getAttributeValue(STYLE, "name"));
            } else if (starts("table-properties") && "false".equals(xml.getAttributeValue(TABLE, "display"))) {
                hiddenStyles.add(style);
            } else if (starts("spreadsheet")) {
                isSpreadsheet = true;
            } else if (starts("table") && !hiddenStyles.contains(xml.getAttributeValue(TABLE, "style-name"))) {
                sheets.add(sheet());
            }
        }
        if (!isSpreadsheet) {
            throw new XMLStreamException("it is another kind of document");
        }
        return sheets;
    }

    /** The empty rows below a table are stored as one that repeats a million times, and are never spelt out. */
    private BoundedSheet sheet() throws XMLStreamException {
        BoundedSheet sheet = new BoundedSheet(limits);
        mergesByColumn.clear();
        long linesSeen = 0;
        int linesAdded = 0;
        boolean hasRoom = true;
        while (advanceWithin("table")) {
            if (hasRoom && starts("table-row")) {
                long first = linesSeen + 1;
                linesSeen += count("number-rows-repeated");
                List<String> cells = cells(first);
                while (hasRoom && !cells.isEmpty() && linesAdded < linesSeen) {
                    linesAdded++;
                    hasRoom = sheet.add(linesAdded, linesAdded < first ? List.of() : cells);
                }
            }
        }
        sheet.pad();
        return sheet;
    }

    /** Up to the last one that is filled. All those beyond the limit share one place, which is enough to notice them. */
    private List<String> cells(long line) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        int column = 0;
        while (advanceWithin("table-row")) {
            boolean isCovered = starts("covered-table-cell");
            if (isCovered || starts("table-cell")) {
                int end = Math.min(
                        column + Math.min(count("number-columns-repeated"), limits.columns() + 1),
                        limits.columns() + 1);
                String text = cell(line, column);
                for (int at = Math.min(column, end - 1); at < end && (isCovered || !text.isEmpty()); at++) {
                    put(isCovered ? coveringText(line, at) : text, at, cells);
                }
                column = end;
            }
        }
        return cells;
    }

    private static void put(String text, int column, List<String> cells) {
        if (!text.isEmpty() && column >= cells.size()) {
            cells.addAll(Collections.nCopies(column - cells.size(), ""));
            cells.add(text);
        }
    }

    private String cell(long line, int column) throws XMLStreamException {
        int height = count("number-rows-spanned");
        int width = Math.min(count("number-columns-spanned"), limits.columns());
        String text = OpenDocumentCell.read(xml);
        for (int at = column; at < column + width && (height > 1 || width > 1); at++) {
            mergesByColumn.put(at, new Merge(text, line + height - 1));
        }
        return text;
    }

    private String coveringText(long line, int column) {
        Merge merge = mergesByColumn.get(column);
        return merge != null && line <= merge.lastLine ? merge.text : "";
    }

    private int count(String attribute) {
        return Math.max(1, NumberUtils.toInt(xml.getAttributeValue(TABLE, attribute), 1));
    }

    private boolean starts(String name) {
        return xml.isStartElement() && xml.getLocalName().equals(name);
    }

    /** False at the end of that element. */
    private boolean advanceWithin(String name) throws XMLStreamException {
        xml.next();
        return !(xml.isEndElement() && xml.getLocalName().equals(name));
    }
}
