package org.rastergrade.run.c;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.rastergrade.spi.Plotter;
import org.rastergrade.support.files.Resources;

/** The grader's own headers, which take the place of those that lab programs include. */
public final class Headers {
    /** The one that mirrors the Java interfaces. */
    public static final String INTERFACE = "rastergrade.h";

    /** Where a header that the machine lacks is found, empty. */
    static final String EMPTY_FOLDER = "missing";

    static final String GL = "glut.h";
    static final Map<String, String> TEXTS = texts();

    private static final Map<String, String> ALIASES = Map.of(
            "gl.h",
            GL,
            "glu.h",
            GL,
            "freeglut.h",
            GL,
            "glew.h",
            GL,
            "glad.h",
            GL,
            "winbgim.h",
            "graphics.h",
            "windows.h",
            "dos.h",
            "iomanip.h",
            "iostream.h");
    private static final Pattern FUNCTION =
            Pattern.compile("(?:static inline \\w+ |RG_INERT\\(|RG_STAND_IN\\()(?!rg_)(\\w+)");

    /** The header of each function that they declare. */
    static final Map<String, String> BY_FUNCTION = byFunction();

    private Headers() {}

    public static String ofInterface() {
        return Resources.text(Plotter.class, "/org/rastergrade/spi/" + INTERFACE);
    }

    private static Map<String, String> texts() {
        Map<String, String> texts = new TreeMap<>(Map.of(INTERFACE, ofInterface()));
        for (String name : List.of("harness.h", "graphics.h", "conio.h", "dos.h", "iostream.h", GL)) {
            texts.put(name, Resources.text(Headers.class, name));
        }
        return texts;
    }

    private static Map<String, String> byFunction() {
        Map<String, String> headers = new TreeMap<>();
        TEXTS.forEach((header, text) ->
                FUNCTION.matcher(text).results().forEach(found -> headers.put(found.group(1), header)));
        headers.remove("name");
        return headers;
    }

    /** Ours for an included name, in whatever folder and capitals it is given. */
    static Optional<String> standingFor(String included) {
        String name = included.toLowerCase(Locale.ROOT).replaceFirst("^.*[/\\\\]", "");
        return Optional.of(ALIASES.getOrDefault(name, name)).filter(TEXTS::containsKey);
    }

    /** Makes a name of OpenGL inert, unless our header has it. */
    static String inertGl(String name) {
        if (!name.matches("glu?t?[A-Z]\\w*|GLU?T?_\\w+")
                || Pattern.compile("\\b" + name + "\\b")
                        .matcher(requireNonNull(TEXTS.get(GL)))
                        .find()) {
            return "";
        }
        return name.startsWith("GL") ? "#define " + name + " 100\n" : "RG_INERT(" + name + ")\n";
    }
}
