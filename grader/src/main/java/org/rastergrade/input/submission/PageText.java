package org.rastergrade.input.submission;

import static java.util.stream.Collectors.joining;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** The lines that a student saw in an LMS's text editor, from the HTML that it saved. */
final class PageText implements NodeVisitor {
    private final StringBuilder text = new StringBuilder();
    private int preformatted;

    private PageText() {}

    static String of(String html) {
        return of(Jsoup.parse(html).body());
    }

    /** With each row of a table on one line and tabs between its cells, so that an empty cell keeps its place. */
    static String withRows(String html) {
        Element body = Jsoup.parse(html).body();
        // The markup's own indentation would put an empty line between the rows.
        body.select("table, thead, tbody").textNodes().stream()
                .filter(TextNode::isBlank)
                .forEach(Node::remove);
        for (Element row : body.select("tr:has(> :eq(1)):not(:has(table, pre))")) {
            row.text(row.children().stream().map(Element::text).collect(joining("\t")));
        }
        return of(body);
    }

    private static String of(Element body) {
        PageText page = new PageText();
        body.traverse(page);
        return page.text.toString();
    }

    @Override
    public void head(Node node, int depth) {
        if (node instanceof TextNode words) {
            String written = words.getWholeText();
            // Editors start a new line of HTML after a paragraph or a break. That is not one of the student's.
            text.append(preformatted == 0 && atLineStart() ? written.replaceFirst("^\\s*\\n", "") : written);
        } else if (node.nameIs("br")) {
            text.append('\n');
        } else {
            edge(node, 1);
        }
    }

    @Override
    public void tail(Node node, int depth) {
        edge(node, -1);
    }

    private void edge(Node node, int step) {
        if (node.nameIs("pre")) {
            preformatted += step;
        }
        if (node instanceof Element element && element.isBlock() && !atLineStart()) {
            text.append('\n');
        }
    }

    private boolean atLineStart() {
        return text.isEmpty() || text.charAt(text.length() - 1) == '\n';
    }
}
