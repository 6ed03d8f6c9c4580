package org.rastergrade.lms.gradebook;

/** How an LMS keeps the comments that it imports, and what its export shows of them. */
public enum CommentStorage {
    TEXT,
    HTML,

    /** The export has no tags, so a comment that is sent back loses its links, lists and pictures. */
    HTML_EXPORTED_AS_TEXT;

    /** What to import so that the student reads just this text. */
    public String encode(String text) {
        return this == TEXT ? text : text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
