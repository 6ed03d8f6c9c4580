package org.rastergrade.run.java.compile;

import org.rastergrade.run.protocol.SourceFile;

/**
 * A file as the student wrote it, and as it is compiled. The second may have parts blanked out, and an import in its
 * header, but every line is where it was.
 */
public record WorkingCopy(SourceFile written, SourceFile compiled) {
    /** How much later the code below the header stands in the compiled text. */
    public int shift() {
        return compiled.text().length() - written.text().length();
    }
}
