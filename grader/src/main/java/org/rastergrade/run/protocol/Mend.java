package org.rastergrade.run.protocol;

import java.util.List;

/** A file with one compile slip put right. Every line stays where it was. */
public record Mend(SourceFile file, CompileSlip slip) {
    /** Puts some text in the place of the characters from {@code start} to {@code end}. */
    public static Mend at(SourceFile file, int start, int end, String text, CompileSlip.Kind kind) {
        String changed = file.text().substring(0, start) + text + file.text().substring(end);
        return new Mend(new SourceFile(file.path(), changed), new CompileSlip(kind, List.of(place(file, start))));
    }

    public static Site place(SourceFile file, int position) {
        return new Site(
                file.path(),
                1
                        + (int) file.text()
                                .chars()
                                .limit(position)
                                .filter(each -> each == '\n')
                                .count());
    }
}
