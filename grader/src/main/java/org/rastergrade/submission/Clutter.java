package org.rastergrade.submission;

import java.util.Set;
import java.util.stream.Stream;

/** What tools and operating systems leave beside a student's work. */
final class Clutter {
    private static final Set<String> FOLDERS = Set.of("__MACOSX", "node_modules");
    private static final Set<String> FILES =
            Set.of("package-info.java", "module-info.java", "Thumbs.db", "desktop.ini");
    private static final Set<String> BUILD_OUTPUT = Set.of("target", "build", "out", "bin");

    private Clutter() {}

    static boolean isClutter(String name) {
        return name.startsWith(".") || FOLDERS.contains(name) || FILES.contains(name);
    }

    static boolean inClutter(String path) {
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
