package org.rastergrade.output.text;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Where text for people goes. Colour only ever repeats what the text says. */
public final class Terminal {
    static final int WIDTH = 100;

    /** A part that colour can play. */
    public enum Style {
        GOOD("32"),
        BAD("31"),
        NOTICE("33"),
        STRONG("1"),
        FAINT("2");

        private final String code;

        Style(String code) {
            this.code = code;
        }
    }

    private final Consumer<String> sink;
    private final boolean colour;
    private final boolean unicode;

    /** The sink takes whole lines. */
    public Terminal(Consumer<String> sink, boolean colour, boolean unicode) {
        this.sink = sink;
        this.colour = colour;
        this.unicode = unicode;
    }

    /** A sample of a colour, where the terminal can show one. */
    public String swatch(int rgb) {
        return colour
                ? "\uFDD038;2;" + (rgb >> 16) + ";" + (rgb >> 8 & 0xFF) + ";" + (rgb & 0xFF) + "\uFDD1#\uFDD00\uFDD1"
                : "#";
    }

    /** What a piece of reporting writes, as plain text. */
    public static String capture(Consumer<Terminal> report) {
        StringBuilder text = new StringBuilder();
        report.accept(new Terminal(line -> text.append(line).append('\n'), false, false));
        return text.toString();
    }

    // Control characters in users' text are dropped as lines go out, so styles travel as two characters that no text
    // has.
    public String styled(Style style, String text) {
        return colour ? "\uFDD0" + style.code + "\uFDD1" + text + "\uFDD00\uFDD1" : text;
    }

    public void line() {
        sink.accept("");
    }

    /** Prints text, which may be a student's and so may not steer the terminal. */
    public void line(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (colour
                    && c == '\uFDD0'
                    && STYLE.matcher(text).region(i, text.length()).lookingAt()) {
                int end = text.indexOf('\uFDD1', i);
                safe.append("\u001B[").append(text, i + 1, end).append('m');
                i = end;
            } else if (c == '\n' || c == '\t' || !Character.isISOControl(c)) {
                safe.append(c);
            }
        }
        sink.accept(plain(safe.toString()));
    }

    private static final Pattern STYLE = Pattern.compile("\uFDD0(\\d{1,2}|38;2(;\\d{1,3}){3})\uFDD1");

    public void indented(String indent, String text) {
        text.lines().forEach(each -> line(indent + each));
    }

    /** Prints as much of a line as the screen is wide. */
    public void cut(String text) {
        line(StringUtils.abbreviate(plain(text).replace('\t', ' '), WIDTH));
    }

    private String plain(String text) {
        return unicode ? text : text.replace("→", "->").replace("×", "x").replace("°", " degrees");
    }

    /** Wraps prose to the width of the screen. */
    public void paragraph(String lead, String text) {
        String indent = " ".repeat(lead.length());
        StringBuilder current = new StringBuilder(lead);
        for (String word : plain(text).split(" ", -1)) {
            if (current.length() > indent.length() && current.length() + word.length() > WIDTH) {
                line(current.toString().stripTrailing());
                current = new StringBuilder(indent);
            }
            current.append(word).append(' ');
        }
        line(current.toString().stripTrailing());
    }
}
