package org.rastergrade.run.java.compile;

import java.util.List;
import org.rastergrade.run.protocol.CompileSlip;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.run.protocol.SourceFile;

/** A file with one compile slip put right. Every line stays where it was. */
record Mend(SourceFile file, CompileSlip slip) {
    /** Puts some text in the place of the characters from {@code start} to {@code end}. */
    static Mend at(SourceFile file, int start, int end, String text, CompileSlip.Kind kind) {
        String changed = file.text().substring(0, start) + text + file.text().substring(end);
        return new Mend(new SourceFile(file.path(), changed), new CompileSlip(kind, List.of(place(file, start))));
    }

    static Site place(SourceFile file, int position) {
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
