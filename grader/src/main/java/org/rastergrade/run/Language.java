package org.rastergrade.run;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an answer may be written in. Where a submission has several answers, the earlier language counts. */
public enum Language {
    JAVA("Java", "java"),
    C("C", "c"),
    CPP("C++", "cpp", "cc", "cxx", "c++"),
    PYTHON("Python", "py", "pyw");

    private static final Pattern EXTENSION = Pattern.compile("(?s).*\\.([a-z+]+)");
    private static final Set<String> HEADERS = Set.of("h", "hpp", "hh");

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> extensions;

    Language(String title, String... extensions) {
        this.title = title;
        this.extensions = List.of(extensions);
    }

    /** Code that was pasted into a file of another kind is Java's, and a header is taken to be C's. */
    public static Language of(String path) {
        String extension = extensionOf(path);
        for (Language language : values()) {
            if (language.extensions.contains(extension)) {
                return language;
            }
        }
        return isHeader(path) ? C : JAVA;
    }

    public static boolean isHeader(String path) {
        return HEADERS.contains(extensionOf(path));
    }

    /** Some LMSs add ".txt" to a name. */
    private static String extensionOf(String path) {
        Matcher name = EXTENSION.matcher(path.toLowerCase(Locale.ROOT).replaceFirst("(?:-\\d+)?\\.txt$", ""));
        return name.matches() ? name.group(1) : "";
    }

    /** Such as "Java, C or Python". */
    public static String anyOf(Collection<Language> languages) {
        return languages.stream()
                .sorted()
                .map(Language::title)
                .collect(joining(", "))
                .replaceFirst(", ([^,]*)$", " or $1");
    }

    /** Its name in an exercise file. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extensions.get(0);
    }

    /** Whether the file can hold an answer in this language. */
    public boolean owns(String path) {
        return of(path) == this && !isHeader(path);
    }

    /** Whether an answer in this language may use the file. */
    public boolean uses(String path) {
        return of(path) == this || (isC() && of(path).isC());
    }

    public boolean isC() {
        return this == C || this == CPP;
    }

    /** Statements and advice are written for Java. This gives them the calls that the language has. */
    public String reworded(String text) {
        return isC()
                ? text.replaceAll("\\bout\\.(?=plot|decision|color|vertex)", "")
                        .replaceAll("\\bgrid\\.(?=get|set|width|height)", "grid_")
                : text;
    }
}
