package org.rastergrade.input.submission;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What tools and operating systems leave beside a student's work. */
public final class Clutter {
    private static final Set<String> FOLDERS =
            Set.of("__MACOSX", "node_modules", "__pycache__", "site-packages", "CMakeFiles");
    private static final Set<String> FILES =
            Set.of("package-info.java", "module-info.java", "Thumbs.db", "desktop.ini");
    private static final Set<String> TOOLS = Set.of(
            "__MACOSX",
            ".DS_Store",
            "Thumbs.db",
            "desktop.ini",
            ".git",
            ".svn",
            ".hg",
            ".idea",
            ".gradle",
            ".mvn",
            ".metadata",
            ".history");
    private static final Pattern LIBRARY = Pattern.compile("(?is)(.*/)?libs?/.*|.*/.*\\.jar");
    private static final Set<String> BUILD_OUTPUT = Set.of("target", "build", "out", "bin");

    private Clutter() {}

    static boolean isClutter(String name) {
        // Where somebody has only one name, an LMS may give a dot for the other.
        boolean hidden = name.startsWith(".") && !name.startsWith(". ") && !name.startsWith("., ");
        return hidden || FOLDERS.contains(name) || FILES.contains(name);
    }

    /** Whether the name is a tool's even where it stands for a student, as ".dot" or "node_modules" may. */
    public static boolean isToolsOwn(String name) {
        return TOOLS.contains(name) || name.startsWith("._");
    }

    /** An archive that a project depends on, or a jar that was built from it. */
    static boolean isLibrary(String path) {
        return LIBRARY.matcher(path).matches();
    }

    public static boolean inClutter(String path) {
        for (String part : path.split("/", -1)) {
            if (isClutter(part)) {
                return true;
            }
        }
        return false;
    }

    /** Below {@code src}, these are names of packages. */
    static boolean inBuildOutput(String path) {
        return Stream.of(path.split("/", -1))
                .takeWhile(part -> !part.equals("src"))
                .anyMatch(BUILD_OUTPUT::contains);
    }
}
