package org.rastergrade.input.submission;

import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.support.files.JavaTokens;
import org.rastergrade.support.files.Text;

/**
 * Source, and the kind of file that it came from.
 *
 * @param stored the file's text as it was saved; empty if the source is only a part of it
 */
record FoundSource(SourceFile file, FileKind kind, Optional<String> stored) {
    private static final Pattern TYPE_NAME =
            Pattern.compile("\\b(?:class|interface|record|enum)\\s++(\\p{javaJavaIdentifierPart}++)");
    private static final Pattern IMPLEMENTS = Pattern.compile("\\bimplements\\s([^{};]{1,300}+)");

    static FoundSource whole(Entry entry, byte[] bytes, Text text) {
        return new FoundSource(
                new SourceFile(entry.path(), text.withLineFeeds()),
                entry.kind(),
                Optional.of(new String(bytes, text.charset())));
    }

    static FoundSource excerpt(SourceFile file, FileKind kind) {
        return new FoundSource(file, kind, Optional.empty());
    }

    String path() {
        return file.path();
    }

    String text() {
        return file.text();
    }

    /** The classes that it declares at its top level, in lower case. */
    Set<String> typeNames() {
        String code = JavaTokens.codeOnly(text());
        Set<String> names = new HashSet<>();
        Matcher type = TYPE_NAME.matcher(code);
        for (int from = 0; from >= 0 && type.find(from); from = JavaTokens.endOfBlock(code, type.end())) {
            names.add(type.group(1).toLowerCase(Locale.ROOT));
        }
        return names;
    }

    /** The simple names of the interfaces that its classes implement. */
    Set<String> interfaces() {
        Set<String> names = new HashSet<>();
        Matcher clause = IMPLEMENTS.matcher(JavaTokens.codeOnly(text()));
        while (clause.find()) {
            for (String name : clause.group(1).split(",", -1)) {
                names.add(name.substring(name.lastIndexOf('.') + 1).strip());
            }
        }
        return names;
    }
}
