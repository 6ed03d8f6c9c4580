package org.rastergrade.run.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.run.harness.Definition;
import org.rastergrade.run.protocol.BraceMends;
import org.rastergrade.run.protocol.LineIndex;
import org.rastergrade.run.protocol.Prose;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.run.protocol.UnclosedComments;

/** A C or C++ file taken apart at its top level, by its brackets alone, so that it need not compile. */
final class CFile {
    static final Pattern NAME = Pattern.compile("(?U)\\b[\\p{L}_]\\w*+");

    private static final Pattern NOT_CODE = Pattern.compile(
            "//[^\\n]*+|/\\*(?s:.*?)\\*/|(?<!\\\\)\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.){1,4}'");
    private static final Pattern DIRECTIVE = Pattern.compile("(?m)^\\h*+#(?:[^\\n\\\\]++|\\\\\\n?)*+");
    private static final Pattern SCOPE = Pattern.compile("\\s*+(?:extern|namespace(?:\\s++([\\w:]++))?)\\s*+");
    private static final Pattern FUNCTION_HEAD =
            Pattern.compile("(?sU)[^(=]*?\\b(\\w++)\\s*+\\(((?:[^()]++|\\([^()]*+\\))*+)\\)(?:[^=(),;]*+|\\s*+:.*+)");
    private static final Pattern LOOSE_HEAD =
            Pattern.compile("(?m)^\\h*+(?:static\\s++)?(?:void|int)\\s++(\\w++)\\s*+\\(([^(){};]*+)\\)\\s*+\\{");

    /** So many pairs of braces without a function among them are the values of one long declaration. */
    private static final int BRACES_OF_A_DECLARATION = 16;

    /** A function with its body, or else a declaration, whose name is then empty. */
    record Part(int start, int end, String name, Set<String> uses) {
        boolean isFunction() {
            return !name.isEmpty();
        }
    }

    final SourceFile source;

    /** Its text with blanks in place of any prose. */
    final String program;

    /** That with blanks in place of its comments and literals. */
    final String withDirectives;

    /** The same, without the preprocessor's lines. */
    final String code;

    final List<Part> parts = new ArrayList<>();
    final List<Definition> definitions = new ArrayList<>();

    private final LineIndex lines;
    private final Deque<String> scopes = new ArrayDeque<>();

    CFile(SourceFile source) {
        this.source = source;
        lines = new LineIndex(source);
        program = Prose.blanked(source.text(), blanked(DIRECTIVE, blanked(NOT_CODE, source.text())));
        withDirectives = blanked(NOT_CODE, program);
        code = blanked(DIRECTIVE, withDirectives);
        if (BraceMends.surplus(code, '{', '}') > 0) {
            takeWhole();
        } else {
            split();
        }
    }

    private static String blanked(Pattern pattern, String text) {
        char[] characters = text.toCharArray();
        pattern.matcher(UnclosedComments.hiddenIn(text)).results().forEach(found -> {
            for (int at = found.start(); at < found.end(); at++) {
                characters[at] = characters[at] == '\n' ? '\n' : ' ';
            }
        });
        return new String(characters);
    }

    /** Where a function ends is then for the compiler to say. */
    private void takeWhole() {
        parts.add(new Part(0, code.length(), "", namesIn(code)));
        LOOSE_HEAD.matcher(code).results().forEach(head -> define(head.start(1), head.group(1), head.group(2), false));
    }

    private void split() {
        int start = 0;
        Map<Integer, Integer> bracesSince = new HashMap<>();
        for (int at = 0; at < code.length(); at++) {
            char next = code.charAt(at);
            if (next == ';') {
                declare(start, at + 1);
                start = at + 1;
            } else if (next == '}') {
                scopes.pollLast();
                start = at + 1;
            } else if (next == '{' && bracesSince.merge(start, 1, Integer::sum) > BRACES_OF_A_DECLARATION) {
                at = closing(at);
            } else if (next == '{') {
                Matcher scope = SCOPE.matcher(code).region(start, at);
                Matcher head = FUNCTION_HEAD.matcher(code).region(start, at);
                if (scope.matches()) {
                    scopes.add(scope.group(1) == null ? "" : scope.group(1) + "::");
                    start = at + 1;
                    continue;
                }
                int open = at;
                at = closing(open);
                boolean isOperator = code.substring(start, open).matches("(?s).*\\boperator\\b.*");
                if (isOperator || code.substring(start, open).isBlank()) {
                    declare(start, at + 1);
                    start = at + 1;
                } else if (head.matches()) {
                    addFunction(head, open, at + 1);
                    start = at + 1;
                }
            }
        }
    }

    private int closing(int open) {
        int depth = 0;
        for (int at = open; at < code.length(); at++) {
            depth += code.charAt(at) == '{' ? 1 : 0;
            if (code.charAt(at) == '}' && --depth == 0) {
                return at;
            }
        }
        return code.length() - 1;
    }

    private void addFunction(Matcher head, int open, int end) {
        parts.add(new Part(head.start(), end, head.group(1), namesIn(code.substring(head.start(), end))));
        if (!code.substring(head.start(), head.start(1)).stripTrailing().endsWith(":")) {
            define(
                    head.start(1),
                    head.group(1),
                    head.group(2),
                    code.substring(open + 1, end - 1).isBlank());
        }
    }

    private void define(int position, String name, String parameters, boolean isEmpty) {
        definitions.add(new Definition(
                source, lines.lineOf(position), String.join("", scopes), name, Definition.split(parameters), isEmpty));
    }

    /** A prototype does not use the function that it declares. */
    private void declare(int start, int end) {
        String text = code.substring(start, end);
        parts.add(new Part(
                start,
                end,
                "",
                namesIn(text.matches("[^{=]*+") ? text.replaceAll("(?<!\\w)\\w++\\s*+\\(", " ") : text)));
    }

    static Set<String> namesIn(String code) {
        return NAME.matcher(code).results().map(MatchResult::group).collect(Collectors.toCollection(TreeSet::new));
    }

    /** What its macros and its declarations use, which is needed whichever function is called. */
    Set<String> alwaysUsed() {
        Set<String> names = new TreeSet<>();
        DIRECTIVE
                .matcher(withDirectives)
                .results()
                .filter(line -> line.group().contains("define"))
                .forEach(line -> names.addAll(namesIn(line.group())));
        parts.stream().filter(part -> !part.isFunction()).forEach(part -> names.addAll(part.uses));
        return names;
    }

    int firstLine(Part part) {
        return lines.lineOf(part.start + StringUtils.indexOfAnyBut(code.substring(part.start, part.end), " \t\n"));
    }

    boolean spans(Part part, int line) {
        return lines.lineOf(part.start) <= line && line <= lines.lineOf(part.end - 1) && firstLine(part) <= line;
    }
}
