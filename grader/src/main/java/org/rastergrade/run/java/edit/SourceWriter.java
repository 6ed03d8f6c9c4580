package org.rastergrade.run.java.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.run.java.compile.WorkingCopy;
import org.rastergrade.run.java.interpret.Code;
import org.rastergrade.run.java.interpret.Form;
import org.rastergrade.run.java.interpret.Routine;
import org.rastergrade.run.java.interpret.Span;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.run.protocol.SourceFile;

/** Writes a program out with the substitutes that its code has. All else stays as the student typed it. */
final class SourceWriter {
    private static final int ATOM = 15;
    private static final int PREFIX = 13;
    private static final int CHOICE = 2;
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$(\\d)");

    private final List<WorkingCopy> files;
    private final Map<Code, Integer> sites = new HashMap<>();

    private record Replacement(Span span, String text) {}

    SourceWriter(List<WorkingCopy> files) {
        this.files = files;
    }

    String original(Code code) {
        Span span = code.span;
        return span == null ? "" : text(span).substring(span.start(), span.end());
    }

    private String text(Span span) {
        return files.get(span.file()).compiled().text();
    }

    /** Its first line, or that of its operator where it is spread over several. */
    int site(Code code) {
        Integer site = sites.get(code);
        if (site == null) {
            Span span = requireNonNull(code.span);
            Span right = code.form == Form.BINARY ? code.part(1).span : null;
            String before = text(span).substring(0, right == null ? span.start() : right.start());
            String upTo = right == null ? before : before.stripTrailing();
            site = Site.encode(
                    span.file(), 1 + upTo.length() - upTo.replace("\n", "").length());
            sites.put(code, site);
        }
        return site;
    }

    /** The files that the edits change, as the student would hand them in. */
    List<SourceFile> rewrite(List<Routine> routines, List<Code> fieldTypes) {
        Set<Replacement> replacements = new LinkedHashSet<>();
        for (Routine routine : routines) {
            collect(routine.body, 0, replacements);
            collect(routine.resultType, 0, replacements);
            routine.parameters.forEach(parameter -> collect(parameter.type, 0, replacements));
        }
        fieldTypes.forEach(type -> collect(type, 0, replacements));
        List<SourceFile> changed = new ArrayList<>();
        for (int index = 0; index < files.size(); index++) {
            WorkingCopy file = files.get(index);
            int number = index;
            List<Replacement> own = replacements.stream()
                    .filter(each -> each.span.file() == number)
                    .toList();
            if (!own.isEmpty()) {
                changed.add(new SourceFile(
                        file.written().path(), splice(file.written().text(), file.shift(), own)));
            }
        }
        return changed;
    }

    /** The outermost substitutes in the code. {@code tightest} is the precedence that its place asks for. */
    private void collect(Code code, int tightest, Set<Replacement> into) {
        if (code.substitute != null) {
            Span span = requireNonNull(code.span);
            into.add(new Replacement(span, write(code.substitute, tightest, lineBreakAt(span))));
            return;
        }
        for (int i = 0; i < code.parts().size(); i++) {
            collect(code.part(i), demand(code, i), into);
        }
    }

    private String write(Code code, int tightest, String lineBreak) {
        if (code.form == Form.BRACKETS && code.span == null) {
            return write(code.part(0).current(), tightest, lineBreak);
        }
        Code written = code.form == Form.AS_WRITTEN ? code.part(0) : code;
        String text = written.span == null ? fill(written, lineBreak) : withInnerEdits(written);
        return precedence(written, text) < tightest ? "(" + text + ")" : text;
    }

    private String fill(Code code, String lineBreak) {
        return PLACEHOLDER.matcher(code.template.replace("\n", lineBreak)).replaceAll(found -> {
            int index = Integer.parseInt(found.group(1));
            return Matcher.quoteReplacement(write(code.part(index).current(), demand(code, index), lineBreak));
        });
    }

    private String withInnerEdits(Code code) {
        Set<Replacement> inner = new LinkedHashSet<>();
        for (int i = 0; i < code.parts().size(); i++) {
            collect(code.part(i), demand(code, i), inner);
        }
        return splice(original(code), requireNonNull(code.span).start(), inner);
    }

    private static String splice(String text, int offset, Collection<Replacement> replacements) {
        StringBuilder result = new StringBuilder(text);
        List<Replacement> lastFirst = new ArrayList<>(replacements);
        lastFirst.sort(Comparator.comparingInt(each -> -each.span.start()));
        for (Replacement each : lastFirst) {
            int start = each.span.start() - offset;
            int end = each.span.end() - offset;
            int lineStart = result.lastIndexOf("\n", start - 1);
            boolean emptiesLine = each.text.isEmpty()
                    && lineStart >= 0
                    && result.substring(lineStart, start).isBlank()
                    && result.indexOf("\n", end) == end;
            // Keeps "a - b" from becoming "a--b".
            boolean fuses = start > 0 && each.text.startsWith("-") && result.charAt(start - 1) == '-';
            result.replace(emptiesLine ? lineStart : start, end, fuses ? " " + each.text : each.text);
        }
        return result.toString();
    }

    private String lineBreakAt(Span span) {
        String before = text(span).substring(text(span).lastIndexOf('\n', span.start() - 1) + 1, span.start());
        return before.isBlank() ? "\n" + before : " ";
    }

    private static int demand(Code code, int part) {
        return switch (code.form) {
            case BINARY -> code.operator().precedence + part;
            case NEGATION -> PREFIX + 1;
            case NOT, CAST -> PREFIX;
            case CONDITIONAL -> CHOICE + (part == 0 ? 1 : 0);
            case VARIABLE, LENGTH, ELEMENT, CALL -> part == 0 ? ATOM : 0;
            default -> 0;
        };
    }

    private static int precedence(Code code, String text) {
        return switch (code.form) {
            case BINARY -> code.operator().precedence;
            case CONDITIONAL -> CHOICE;
            case ASSIGNMENT -> 1;
            case NEGATION, NOT, CAST, PREFIX_STEP -> PREFIX;
            default -> text.startsWith("-") ? PREFIX : ATOM;
        };
    }
}
