package org.rastergrade.sandbox.protocol;

/** A Java file, by its path inside the submission. */
public record SourceFile(String path, String text) {
    public String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
