package org.rastergrade.run.protocol;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the lines of many positions in a file, and reads the file only once. */
public final class LineIndex {
    private final SourceFile file;
    private final int[] lineFeeds;

    public LineIndex(SourceFile file) {
        this.file = file;
        String text = file.text();
        lineFeeds = IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == '\n')
                .toArray();
    }

    public SourceFile file() {
        return file;
    }

    /** Counted from 1. A line feed belongs to the line that it ends. */
    public int lineOf(int position) {
        int found = Arrays.binarySearch(lineFeeds, position);
        return found >= 0 ? found + 1 : -found;
    }

    public Site siteOf(int position) {
        return new Site(file.path(), lineOf(position));
    }
}
