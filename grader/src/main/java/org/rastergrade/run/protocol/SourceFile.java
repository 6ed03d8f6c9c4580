package org.rastergrade.run.protocol;

import java.util.List;
import java.util.Optional;

/** A source file, by its path inside the submission. */
public record SourceFile(String path, String text) {
    /** The files, with the newer text of those that have one. */
    public static List<SourceFile> replaced(List<SourceFile> files, List<SourceFile> newer) {
        return files.stream()
                .map(file -> newer.stream()
                        .filter(each -> each.path.equals(file.path))
                        .findFirst()
                        .orElse(file))
                .toList();
    }

    /** The text of a line, without its indentation. */
    public static Optional<String> lineAt(Site site, List<SourceFile> files) {
        return files.stream()
                .filter(file -> file.path.equals(site.file()))
                .findFirst()
                .flatMap(file -> file.text.lines().skip(site.line() - 1L).findFirst())
                .map(String::strip);
    }

    public String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
