package org.rastergrade.run.protocol;

import java.util.List;

/**
 * A change that puts one compile slip right: some text in the place of the characters from {@code start} to {@code end}.
 * Every line stays where it was. Thousands may be proposed for one file, so none holds a copy of it.
 */
public record Mend(SourceFile original, int start, int end, String text, CompileSlip slip) {
    public static Mend at(LineIndex lines, int start, int end, String text, CompileSlip.Kind kind) {
        return new Mend(lines.file(), start, end, text, new CompileSlip(kind, List.of(lines.siteOf(start))));
    }

    /** This reads the whole file. For many mends, make one {@link LineIndex}. */
    public static Mend at(SourceFile file, int start, int end, String text, CompileSlip.Kind kind) {
        return at(new LineIndex(file), start, end, text, kind);
    }

    /** This reads the whole file. For many places, make one {@link LineIndex}. */
    public static Site place(SourceFile file, int position) {
        return new LineIndex(file).siteOf(position);
    }

    /** The file with the change made. */
    public SourceFile file() {
        return new SourceFile(
                original.path(),
                original.text().substring(0, start) + text + original.text().substring(end));
    }
}
