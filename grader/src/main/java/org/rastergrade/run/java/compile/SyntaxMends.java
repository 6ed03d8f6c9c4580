package org.rastergrade.run.java.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rastergrade.run.protocol.BraceMends;
import org.rastergrade.run.protocol.BraceMends.Line;
import org.rastergrade.run.protocol.CompileSlip.Kind;
import org.rastergrade.run.protocol.LineIndex;
import org.rastergrade.run.protocol.Mend;
import org.rastergrade.run.protocol.PastedCharacters;
import org.rastergrade.run.protocol.Prose;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.run.protocol.UnclosedComments;

/** Ways to mend a file that cannot be parsed, the likeliest first. */
final class SyntaxMends {
    private static final Pattern NOT_CODE = Pattern.compile(
            "//[^\\n]*+|/\\*(?s:.*?)\\*/|(?<!\\\\)\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.){1,6}'");

    private final LineIndex file;

    /** The text with comments blanked and literals filled in, so that what is left of brackets is code. */
    private final String code;

    private final List<Line> lines;
    private final List<Mend> mends = new ArrayList<>();

    private SyntaxMends(SourceFile file) {
        this.file = new LineIndex(file);
        code = masked(file.text());
        lines = BraceMends.linesOf(code);
    }

    private static String masked(String text) {
        StringBuilder masked = new StringBuilder(text);
        Matcher found = NOT_CODE.matcher(UnclosedComments.hiddenIn(text));
        while (found.find()) {
            if (text.charAt(found.start()) == '/') {
                Syntax.blank(masked, found.start(), found.end());
            } else {
                IntStream.range(found.start(), found.end()).forEach(at -> masked.setCharAt(at, '_'));
            }
        }
        return masked.toString();
    }

    static SourceFile withoutProse(SourceFile file) {
        return new SourceFile(file.path(), Prose.blanked(file.text(), masked(file.text())));
    }

    /** {@code position} is that of the first error. */
    static List<Mend> of(SourceFile file, int position) {
        SyntaxMends found = new SyntaxMends(file);
        PastedCharacters.mend(file, found.code).ifPresent(found.mends::add);
        if (found.mends.isEmpty()) {
            found.punctuation(Math.min(position, file.text().length()));
            found.mends.addAll(BraceMends.of(file, found.code));
        }
        return found.mends;
    }

    private void punctuation(int position) {
        int index = 0;
        while (index + 1 < lines.size() && lines.get(index + 1).start() <= position) {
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
        if (BraceMends.surplus(code, '{', '}') == 0
                || !code.substring(line.start(), line.end())
                        .matches("(\\W*(if|else|for|while|public|private|static)\\b.*)")) {
            for (int at : new int[] {
                position, line.end(), lines.get(Math.max(0, index - 1)).end()
            }) {
                mends.add(Mend.at(file, at, at, ";", Kind.SEMICOLON));
            }
        }
    }

    private void roundOrSquare(Line line, int position, char open, char close) {
        long surplus = BraceMends.surplus(code, open, close);
        if (surplus == 0) {
            return;
        }
        String missing = String.valueOf(surplus > 0 ? close : open);
        mends.add(Mend.at(file, position, position, missing, Kind.BRACKET));
        for (int at = line.end() - 1; at >= line.start(); at--) {
            char character = code.charAt(at);
            if (character == (surplus > 0 ? open : close)) {
                mends.add(Mend.at(file, at, at + 1, "", Kind.BRACKET));
            } else if (surplus > 0 && ",;{".indexOf(character) >= 0) {
                mends.add(Mend.at(file, at, at, missing, Kind.BRACKET));
            }
        }
    }
}
