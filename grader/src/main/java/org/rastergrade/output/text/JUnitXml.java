package org.rastergrade.output.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.results.Status;

/** A self-check in the XML form that CI systems read. */
public final class JUnitXml {
    private static final Pattern NOT_IN_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    private JUnitXml() {}

    public static void write(List<Verdict> verdicts, OutputStream out) throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("testsuites");
            for (Verdict verdict : verdicts) {
                suite(xml, verdict);
            }
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private static void suite(XMLStreamWriter xml, Verdict verdict) throws XMLStreamException {
        List<TestOutcome> tests = TestOutcome.of(verdict);
        boolean error = verdict.result().status() == Status.GRADER_ERROR;
        long failed = tests.stream().filter(each -> !each.passed()).count();
        xml.writeCharacters("\n");
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", legal(verdict.result().id()));
        xml.writeAttribute("tests", Integer.toString(tests.size()));
        xml.writeAttribute("failures", Long.toString(error ? 0 : failed));
        xml.writeAttribute("errors", Long.toString(error ? failed : 0));
        for (TestOutcome test : tests) {
            xml.writeCharacters("\n");
            xml.writeStartElement("testcase");
            xml.writeAttribute("classname", legal(verdict.result().id() + "." + test.group()));
            xml.writeAttribute("name", legal(test.name()));
            if (!test.passed()) {
                xml.writeStartElement(error ? "error" : "failure");
                xml.writeAttribute(
                        "message", legal(test.failure().lines().findFirst().orElse("")));
                xml.writeCharacters(legal(test.failure()));
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static String legal(String text) {
        return NOT_IN_XML.matcher(text).replaceAll("\uFFFD");
    }
}
