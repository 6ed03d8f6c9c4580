package org.rastergrade.input.submission;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.support.files.JavaTokens;
import org.rastergrade.support.files.Text;

/**
 * Finds Java classes in a text, among prose and Markdown fences. Each class becomes a source of its own, with the
 * imports before it, so that a broken excerpt does not spoil the rest. Lines keep their numbers.
 */
final class PastedCode {
    static final int MAX_CLASSES = 40;

    /** Beyond this, the opening is taken for prose, such as a path with a star in it. */
    private static final int LONGEST_COMMENT = 20_000;

    private static final Pattern OTHER_LANGUAGE = Pattern.compile("(?m)^\\h*+(#include|using System|using namespace)");
    private static final Pattern COMMENT = Pattern.compile("\\h*+(?://.*+|(/\\*))");
    private static final Pattern IMPORT =
            Pattern.compile("\\h*+(?:package|import(?:\\h++static)?)\\h++[\\p{javaJavaIdentifierPart}.*]++\\h*+;");
    private static final Pattern TYPE = Pattern.compile("\\h*+(?:(?:public|final|abstract|static|sealed|strictfp"
            + "|@[\\w.]++(?:\\([^()]{0,200}+\\))?)\\s++){0,9}+(?:class|interface|enum|record)\\s++"
            + "\\p{javaJavaIdentifierPart}++\\s*+(?:(?:[<(]|//|/\\*|extends|implements|permits)[^{};]{0,300}+)?\\{");
    private static final Pattern FENCE = Pattern.compile("(?m)^\\h*+(```|~~~)");

    /** {@code head} is what precedes the class's own text: its imports and comments. */
    private record Found(String head, String body) {}

    private PastedCode() {}

    /** Empty for a text without a class, and for what is no text at all. It stops at the first class over the limit. */
    static List<FoundSource> in(Entry entry, byte[] bytes) {
        Text decoded = Text.decodeJava(bytes);
        String text = decoded.withLineFeeds();
        if (text.indexOf('\0') >= 0 || text.indexOf('{') < 0) {
            return List.of();
        }
        // Editors and browsers put these where the student typed a space, or nothing.
        String plain = (entry.kind() == FileKind.PAGE ? PageText.of(text) : text)
                .replace('\u00A0', ' ')
                .replace("\u200B", "");
        List<Found> classes = OTHER_LANGUAGE.matcher(plain).find() ? List.of() : classes(plain);
        if (!classes.isEmpty() && entry.kind() == FileKind.PLAIN_TEXT && isOneFile(text, classes)) {
            return List.of(FoundSource.whole(entry, bytes, decoded));
        }
        List<FoundSource> sources = new ArrayList<>();
        for (Found found : classes) {
            String path = sources.isEmpty() ? entry.path() : entry.path() + "#" + (sources.size() + 1);
            sources.add(FoundSource.excerpt(new SourceFile(path, found.head() + found.body() + "\n"), entry.kind()));
        }
        return sources;
    }

    /** Whether the text is nothing but a Java file under another name. */
    private static boolean isOneFile(String text, List<Found> classes) {
        StringBuilder kept = new StringBuilder(classes.get(0).head());
        classes.forEach(found -> kept.append(found.body()));
        return withoutSpace(kept.toString()).equals(withoutSpace(text));
    }

    private static String withoutSpace(String source) {
        return JavaTokens.codeOnly(source).replaceAll("[\\s;]+", "");
    }

    private static List<Found> classes(String text) {
        List<Found> classes = new ArrayList<>();
        Matcher comment = COMMENT.matcher(text);
        Matcher imported = IMPORT.matcher(text);
        Matcher type = TYPE.matcher(text);
        StringBuilder head = new StringBuilder();
        boolean importsUsed = false;
        int at = 0;
        int closing = 0;
        while (at < text.length() && classes.size() <= MAX_CLASSES) {
            int end;
            boolean opensComment = comment.region(at, text.length()).lookingAt();
            if (opensComment && closing >= 0 && closing < comment.end()) {
                closing = text.indexOf("*/", comment.end());
            }
            if (opensComment
                    && (comment.group(1) == null || (closing >= 0 && closing - comment.end() <= LONGEST_COMMENT))) {
                end = comment.group(1) == null ? comment.end() : closing + "*/".length();
                head.append(text, at, end);
            } else if (imported.region(at, text.length()).lookingAt()) {
                end = imported.end();
                // Imports after a class begin the next file that was pasted.
                head = importsUsed ? new StringBuilder(lineBreaks(head)) : head;
                head.append(imported.group());
                importsUsed = false;
            } else if (type.region(at, text.length()).lookingAt()) {
                end = endOfClass(text, at);
                classes.add(new Found(head.toString(), text.substring(at, end)));
                head.append(lineBreaks(text.substring(at, end)));
                importsUsed = true;
            } else {
                int lineEnd = text.indexOf('\n', at);
                end = lineEnd < 0 ? text.length() : lineEnd + 1;
                head.append('\n');
            }
            at = end;
        }
        return classes;
    }

    /** A class that lacks a closing brace ends with its fence, and the compiler then says what is missing. */
    private static int endOfClass(String text, int start) {
        Matcher fence = FENCE.matcher(text);
        int limit = fence.find(start) ? fence.start() : text.length();
        int end = JavaTokens.endOfBlock(text, start);
        return end < 0 ? limit : Math.min(end, limit);
    }

    private static String lineBreaks(CharSequence text) {
        return "\n".repeat((int) text.chars().filter(c -> c == '\n').count());
    }
}
