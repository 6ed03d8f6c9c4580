package org.rastergrade.results;

/** A line of one of a submission's files. */
public record Place(String file, int line) {
    @Override
    public String toString() {
        return file.substring(file.lastIndexOf('/') + 1) + ":" + line;
    }
}
