package org.rastergrade.run.python;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rastergrade.run.harness.Definition;
import org.rastergrade.run.harness.Signature;
import org.rastergrade.run.protocol.CompileSlip;
import org.rastergrade.run.protocol.LineIndex;
import org.rastergrade.run.protocol.Mend;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.spi.Plotter;
import org.rastergrade.support.files.Resources;

/** As much of Python as it takes to find a function and to declare one, without an interpreter. */
public final class PythonSyntax {
    /** The file that mirrors the Java interfaces. */
    public static final String MODULE = "rastergrade.py";

    private static final Pattern NOT_CODE = Pattern.compile(
            "#[^\\n]*+|(\"\"\"|''')(?s:.*?)\\1|(?<!\\\\)\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|(?<!\\\\)'(?:[^'\\\\\\n]++|\\\\.)*+'");
    private static final Pattern HEAD = Pattern.compile(
            "(?mU)^(\\h*+)(?:class\\h++(\\w++)|def\\h++(\\w++)\\h*+(?:\\[[^\\]\\n]{1,200}+\\])?\\(((?:[^()]++|\\([^()]*+\\))*+)\\)[^:\\n]*+:?)");
    private static final Pattern OPENER =
            Pattern.compile("(?m)^\\h*+(?:def|class|for|while|if|elif|else)\\b(?:[^:\\n]*[^:\\s])?(?=\\h*+$)");
    private static final Pattern EMPTY_BODY = Pattern.compile("(?:\\s++|pass\\b|\\.\\.\\.)*+(?:\\z|(?<=\\n)\\S)");
    private static final Set<String> KEYWORDS = Set.of(
            "and", "as", "def", "del", "from", "global", "in", "is", "lambda", "not", "or", "pass", "with", "yield");

    private PythonSyntax() {}

    public static String module() {
        return Resources.text(Plotter.class, "/org/rastergrade/spi/" + MODULE);
    }

    public static String declaration(Signature signature) {
        return Stream.concat(signature.inputs().stream(), Stream.of(signature.output()))
                .map(slot -> KEYWORDS.contains(slot.name()) ? slot.name() + "_" : slot.name())
                .collect(joining(", ", "def " + signature.name() + "(", ")"));
    }

    /** The text with blanks in place of its comments and literals. */
    static String code(String text) {
        return NOT_CODE.matcher(text).replaceAll(found -> found.group().replaceAll("[^\\n]", " "));
    }

    /** The file with a colon after that line, if the line opens a block and has none. */
    static Optional<Mend> withColon(SourceFile file, int line) {
        LineIndex lines = new LineIndex(file);
        return OPENER.matcher(code(file.text()))
                .results()
                .filter(opener -> lines.lineOf(opener.start()) == line)
                .findFirst()
                .map(opener -> Mend.at(lines, opener.end(), opener.end(), ":", CompileSlip.Kind.COLON));
    }

    /** The functions at the top of a file, and the methods of the classes there. */
    static List<Definition> definitions(SourceFile file) {
        String code = code(file.text());
        List<Definition> definitions = new ArrayList<>();
        LineIndex lines = new LineIndex(file);
        String owner = "";
        Matcher head = HEAD.matcher(code);
        while (head.find()) {
            boolean isOutermost = head.group(1).isEmpty();
            if (isOutermost) {
                owner = Objects.requireNonNullElse(head.group(2), "");
            }
            if (head.group(3) != null && (isOutermost || !owner.isEmpty())) {
                List<String> parameters = Definition.split(head.group(4));
                parameters.removeIf(each -> each.matches("/|\\*.*") || (!isOutermost && each.matches("self|cls")));
                boolean isEmpty = EMPTY_BODY
                        .matcher(code)
                        .region(head.end(), code.length())
                        .lookingAt();
                definitions.add(
                        new Definition(file, lines.lineOf(head.start()), owner, head.group(3), parameters, isEmpty));
            }
        }
        return definitions;
    }
}
