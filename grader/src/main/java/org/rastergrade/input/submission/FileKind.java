package org.rastergrade.input.submission;

import java.util.List;
import java.util.Locale;
import org.rastergrade.run.Language;

/** What a file's name says that it is. Of those that can hold code, the earlier has the better claim to be graded. */
public enum FileKind {
    JAVA(" java "),
    /** Source in another {@link Language}, or a header. */
    OTHER_SOURCE(""),
    PLAIN_TEXT(" txt text "),
    PAGE(" html htm "),
    MARKDOWN(" md markdown "),
    SHEET(" csv tsv xlsx "),
    ARCHIVE(" zip 7z tar tgz txz tbz tbz2 gz xz bz2 "),
    CLOSED_ARCHIVE(" rar jar zipx zst lz lzma cab "),
    DOCUMENT(" pdf doc docx odt rtf pages ppt pptx ipynb "),
    OTHER("");

    private static final List<FileKind> ALL = List.of(values());

    private final String extensions;

    FileKind(String extensions) {
        this.extensions = extensions;
    }

    public static FileKind of(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.endsWith(".txt") && lower.contains(".java")) {
            return JAVA;
        }
        if (Language.of(name) != Language.JAVA) {
            return OTHER_SOURCE;
        }
        int dot = lower.lastIndexOf('.');
        if (dot < 0) {
            return PLAIN_TEXT;
        }
        String extension = " " + lower.substring(dot + 1) + " ";
        for (FileKind kind : ALL) {
            if (kind.extensions.contains(extension)) {
                return kind;
            }
        }
        return OTHER;
    }

    public boolean isSource() {
        return this == JAVA || this == OTHER_SOURCE;
    }

    /** Whether it is an archive of any kind, including those that are not opened. */
    public boolean isArchive() {
        return this == ARCHIVE || this == CLOSED_ARCHIVE;
    }

    /** Whether code may have been pasted into it. */
    boolean isText() {
        return this == PLAIN_TEXT || this == PAGE || this == MARKDOWN;
    }
}
