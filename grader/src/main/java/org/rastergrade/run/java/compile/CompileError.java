package org.rastergrade.run.java.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.rastergrade.trace.Rasterizers;

/** One message of the compiler, laid out as javac would print it. */
public record CompileError(String path, int position, String code, String text) {
    /** The compiler stops counting here. */
    static final int MOST_REPORTED = 100;

    private static final Pattern NEWER_JAVA =
            Pattern.compile("location: .*\\bjava\\.|symbol:\\s+variable IO\\b|\\b(instanceof|case) \\w+ ?\\(");
    private static final int MAX_SHOWN = 8;
    private static final int MAX_LINE = 200;
    private static final int MAX_MESSAGE = 1_000;

    static CompileError of(Diagnostic<? extends JavaFileObject> diagnostic) {
        String message = cut(diagnostic.getMessage(Locale.ROOT), MAX_MESSAGE);
        if (!(diagnostic.getSource() instanceof SourceObject source)) {
            return new CompileError("", 0, diagnostic.getCode(), "error: " + message);
        }
        String text = source.file.text();
        int at = (int) Math.max(0, Math.min(diagnostic.getPosition(), text.length()));
        int start = text.lastIndexOf('\n', at - 1) + 1;
        int end = text.indexOf('\n', at);
        String line = cut(text.substring(start, end < 0 ? text.length() : end), MAX_LINE)
                .replace('\t', ' ');
        List<String> lines = new ArrayList<>(message.lines().toList());
        lines.addAll(1, List.of(line, " ".repeat(Math.min(at - start, MAX_LINE)) + "^"));
        String path = source.file.path();
        return new CompileError(
                path,
                at,
                diagnostic.getCode(),
                path + ":" + diagnostic.getLineNumber() + ": error: " + String.join("\n", lines));
    }

    private static String cut(String text, int length) {
        return text.length() > length ? text.substring(0, length) + "..." : text;
    }

    /** The first errors, and what the interface asks for where that is the trouble. */
    static String report(List<CompileError> errors, Class<?> type) {
        StringJoiner report = new StringJoiner("\n");
        errors.stream().limit(MAX_SHOWN).forEach(error -> report.add(error.text()));
        if (errors.size() > MAX_SHOWN) {
            report.add((errors.size() < MOST_REPORTED ? "and " : "and at least ")
                    + (Math.min(errors.size(), MOST_REPORTED) - MAX_SHOWN) + " more");
        }
        if (errors.stream().anyMatch(error -> error.code().contains("override"))) {
            report.add("The method must be declared as: " + Rasterizers.signature(type));
        }
        if (errors.stream()
                .anyMatch(error -> error.code().contains("cant.resolve")
                        && (error.text().contains("class " + type.getSimpleName())
                                || error.text().contains("class Plotter")))) {
            report.add("The interfaces need an import: import " + Spi.PACKAGE + ".*;");
        }
        if (errors.stream().anyMatch(CompileError::mayNeedNewerJava)) {
            report.add(
                    "Grading uses Java 17 and its standard library. Newer Java and other libraries do not compile here.");
        }
        return report.toString();
    }

    /** Java 17 knows some later features by name. Others look like unknown members of its classes, or like bad syntax. */
    private boolean mayNeedNewerJava() {
        return code.matches(".*(feature|preview|doesnt\\.exist|expected4|statement\\.not\\.expected|underscore).*")
                || NEWER_JAVA.matcher(text).find();
    }
}
