package org.rastergrade.run.protocol;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.rastergrade.run.protocol.CompileSlip.Kind;

/** Ways to mend a file whose braces do not match, in any language that has them. */
public final class BraceMends {
    private static final int TAB_WIDTH = 4;
    private static final Pattern LINE = Pattern.compile("(?m)^([ \\t]*+)(\\S.*(?<![ \\t]))");

    /** A line that has code: how far it is indented, and where that code starts and ends. */
    public record Line(int indent, int start, int end) {}

    private final LineIndex file;
    private final String code;
    private final List<Line> lines;
    private final List<Mend> mends = new ArrayList<>();

    private BraceMends(SourceFile file, String code) {
        this.file = new LineIndex(file);
        this.code = code;
        lines = linesOf(code);
    }

    /** The likeliest first. {@code code} is the file's text with its comments and literals masked. */
    public static List<Mend> of(SourceFile file, String code) {
        BraceMends found = new BraceMends(file, code);
        found.braces();
        return found.mends;
    }

    public static List<Line> linesOf(String code) {
        return LINE.matcher(code)
                .results()
                .map(line -> new Line(
                        line.group(1).replace("\t", " ".repeat(TAB_WIDTH)).length(), line.start(2), line.end(2)))
                .toList();
    }

    /** How many more brackets are opened than closed. */
    public static long surplus(String code, char open, char close) {
        return code.chars()
                .map(each -> each == open ? 1 : each == close ? -1 : 0)
                .sum();
    }

    /** The indentation says where a block was meant to begin or end. */
    private void braces() {
        long surplus = surplus(code, '{', '}');
        Deque<Integer> open = new ArrayDeque<>();
        for (int index = 0; index < lines.size() && surplus != 0; index++) {
            Line line = lines.get(index);
            boolean closes = code.charAt(line.start) == '}';
            int expected = open.isEmpty() ? -1 : open.peek();
            if (surplus > 0
                    && (closes
                            ? line.indent < expected
                            : line.indent <= expected && !code.startsWith("case", line.start))) {
                addBrace(lines.get(index - 1), " }");
            } else if (surplus < 0 && closes && line.indent > expected) {
                openingFor(index);
            }
            for (int at = line.start; at < line.end; at++) {
                if (code.charAt(at) == '{') {
                    open.push(line.indent);
                } else if (code.charAt(at) == '}') {
                    open.poll();
                }
            }
        }
        if (surplus > 0) {
            addBrace(lines.get(lines.size() - 1), " }");
        } else if (surplus < 0) {
            mends.add(Mend.at(file, code.lastIndexOf('}'), code.lastIndexOf('}') + 1, "", Kind.BRACKET));
        }
    }

    private void openingFor(int closing) {
        Line line = lines.get(closing);
        int header = closing - 1;
        while (header > 0 && lines.get(header).indent > line.indent) {
            header--;
        }
        if (header >= 0 && "{};".indexOf(code.charAt(lines.get(header).end - 1)) < 0) {
            addBrace(lines.get(header), " {");
        }
        mends.add(Mend.at(file, line.start, line.start + 1, "", Kind.BRACKET));
    }

    private void addBrace(Line after, String brace) {
        mends.add(Mend.at(file, after.end, after.end, brace, Kind.BRACKET));
    }
}
