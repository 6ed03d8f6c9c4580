package org.rastergrade.support.table;

import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads the text of one cell of an .ods file. */
final class OpenDocumentCell {
    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final String TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";

    private OpenDocumentCell() {}

    /** Moves the reader from the cell's start to its end. */
    static String read(XMLStreamReader xml) throws XMLStreamException {
        boolean isText = attribute(xml, "value-type").equals("string");
        String stored = storedValue(xml);
        String shown = paragraphs(xml);
        return stored.isEmpty() || (isText && !shown.isEmpty()) ? shown : stored;
    }

    private static String storedValue(XMLStreamReader xml) {
        return switch (attribute(xml, "value-type")) {
            case "float", "currency" -> number(attribute(xml, "value"), 1, "");
            case "percentage" -> number(attribute(xml, "value"), 100, "%");
            case "date" -> date(attribute(xml, "date-value"));
            case "time" -> attribute(xml, "time-value");
            case "boolean" -> attribute(xml, "boolean-value");
            default -> attribute(xml, "string-value");
        };
    }

    private static String number(String stored, int factor, String unit) {
        return NumberUtils.isCreatable(stored) ? CellText.number(factor * Double.parseDouble(stored)) + unit : "";
    }

    private static String date(String stored) {
        try {
            return CellText.date(LocalDateTime.parse(stored), true);
        } catch (DateTimeParseException e) {
            // It is a day without a time.
            return stored;
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(OFFICE, name), "");
    }

    /** Comments and drawings have paragraphs too, but deeper down. */
    private static String paragraphs(XMLStreamReader xml) throws XMLStreamException {
        List<StringBuilder> paragraphs = new ArrayList<>();
        boolean inParagraph = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth == 2 && TEXT.equals(xml.getNamespaceURI())) {
                    inParagraph = true;
                    paragraphs.add(new StringBuilder());
                } else if (inParagraph) {
                    paragraphs.get(paragraphs.size() - 1).append(spaceFor(xml));
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                inParagraph &= --depth > 1;
            } else if (inParagraph && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
                paragraphs.get(paragraphs.size() - 1).append(xml.getText());
            }
        }
        return String.join("\n", paragraphs);
    }

    private static String spaceFor(XMLStreamReader xml) {
        return switch (xml.getLocalName()) {
            case "s" -> " ".repeat(NumberUtils.toInt(xml.getAttributeValue(TEXT, "c"), 1));
            case "tab" -> "\t";
            case "line-break" -> "\n";
            default -> "";
        };
    }
}
