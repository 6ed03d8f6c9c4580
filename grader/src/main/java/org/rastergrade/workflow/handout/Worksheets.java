package org.rastergrade.workflow.handout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.output.page.Worksheet;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.files.WholeFile;

/** The files that are handed out for exercises whose answer is a table. */
public final class Worksheets {
    private Worksheets() {}

    /** A page for each, by the name of its file. */
    public static Map<String, String> forScreen(List<Exercise> exercises) {
        Map<String, String> pages = new LinkedHashMap<>();
        exercises.forEach(each -> pages.put(name(each, exercises, "worksheet"), new Worksheet(each).html()));
        return pages;
    }

    /** The numbered variants of each, and their key. */
    public static Map<String, String> forPaper(List<Exercise> exercises, int variants) {
        Map<String, String> pages = new LinkedHashMap<>();
        for (Exercise each : exercises) {
            pages.put(name(each, exercises, "variants"), new Worksheet(each).paper(variants, false));
            pages.put(name(each, exercises, "key"), new Worksheet(each).paper(variants, true));
        }
        return pages;
    }

    private static String name(Exercise exercise, List<Exercise> all, String kind) {
        return (all.size() == 1 ? "" : exercise.id() + "-") + kind + ".html";
    }

    /** A single page may be given a name of its own. No file is overwritten. */
    public static List<Path> write(Map<String, String> pages, Path out) {
        boolean isFile = out.toString().toLowerCase(Locale.ROOT).endsWith(".html");
        if (isFile && pages.size() > 1) {
            throw new BadInputException("this makes " + pages.size() + " pages, so --out must name a folder");
        }
        Map<Path, String> files = new LinkedHashMap<>();
        pages.forEach((name, page) -> files.put(isFile ? out : out.resolve(name), page));
        files.keySet().stream().filter(Files::exists).findFirst().ifPresent(file -> {
            throw new BadInputException(file + " exists already; name another place with --out");
        });
        files.forEach(WholeFile::write);
        return List.copyOf(files.keySet());
    }
}
