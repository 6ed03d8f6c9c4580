package org.rastergrade.run.java.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.run.protocol.CompileSlip.Kind;
import org.rastergrade.run.protocol.Mend;
import org.rastergrade.run.protocol.PastedCharacters;
import org.rastergrade.run.protocol.SourceFile;

/** Ways to mend a file that cannot be parsed, the likeliest first. */
final class SyntaxMends {
    private static final Pattern NOT_CODE =
            Pattern.compile("//[^\\n]*+|/\\*(?s:.*?)\\*/|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.){1,6}'");

    private static final int TAB_WIDTH = 4;

    /** A line that has code: how far it is indented, and where that code starts and ends. */
    private record Line(int indent, int start, int end) {}

    private final SourceFile file;

    /** The text with comments blanked and literals filled in, so that what is left of brackets is code. */
    private final String code;

    private final List<Line> lines = new ArrayList<>();
    private final List<Mend> mends = new ArrayList<>();

    private SyntaxMends(SourceFile file) {
        this.file = file;
        code = NOT_CODE.matcher(file.text()).replaceAll(found -> masked(found.group()));
        Matcher line = Pattern.compile("(?m)^([ \\t]*+)(\\S.*?)[ \\t]*$").matcher(code);
        while (line.find()) {
            lines.add(
                    new Line(line.group(1).replace("\t", " ".repeat(TAB_WIDTH)).length(), line.start(2), line.end(2)));
        }
    }

    private static String masked(String text) {
        StringBuilder masked = new StringBuilder(text);
        Syntax.blank(masked, 0, text.length());
        return text.startsWith("/") ? masked.toString() : "_".repeat(text.length());
    }

    /** {@code position} is that of the first error. */
    static List<Mend> of(SourceFile file, int position) {
        SyntaxMends found = new SyntaxMends(file);
        PastedCharacters.mend(file, found.code).ifPresent(found.mends::add);
        if (found.mends.isEmpty()) {
            found.punctuation(Math.min(position, file.text().length()));
            found.braces();
        }
        return found.mends;
    }

    private void punctuation(int position) {
        int index = 0;
        while (index + 1 < lines.size() && lines.get(index + 1).start <= position) {
            index++;
        }
        if (lines.isEmpty()) {
            return;
        }
        Line line = lines.get(index);
        for (String pair : List.of("()", "[]")) {
            roundOrSquare(line, position, pair.charAt(0), pair.charAt(1));
        }
        // A semicolon must not hide a brace that is missing from "if (...) {".
        if (surplus('{', '}') == 0
                || !code.substring(line.start, line.end)
                        .matches("(\\W*(if|else|for|while|public|private|static)\\b.*)")) {
            for (int at : new int[] {position, line.end, lines.get(Math.max(0, index - 1)).end}) {
                mends.add(Mend.at(file, at, at, ";", Kind.SEMICOLON));
            }
        }
    }

    private void roundOrSquare(Line line, int position, char open, char close) {
        long surplus = surplus(open, close);
        if (surplus == 0) {
            return;
        }
        String missing = String.valueOf(surplus > 0 ? close : open);
        mends.add(Mend.at(file, position, position, missing, Kind.BRACKET));
        for (int at = line.end - 1; at >= line.start; at--) {
            char character = code.charAt(at);
            if (character == (surplus > 0 ? open : close)) {
                mends.add(Mend.at(file, at, at + 1, "", Kind.BRACKET));
            } else if (surplus > 0 && ",;{".indexOf(character) >= 0) {
                mends.add(Mend.at(file, at, at, missing, Kind.BRACKET));
            }
        }
    }

    private long surplus(char open, char close) {
        return code.chars()
                .map(each -> each == open ? 1 : each == close ? -1 : 0)
                .sum();
    }

    /** The indentation says where a block was meant to begin or end. */
    private void braces() {
        long surplus = surplus('{', '}');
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
