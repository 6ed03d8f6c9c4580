package org.rastergrade.run.java.compile;

import java.net.URI;
import javax.tools.SimpleJavaFileObject;
import org.rastergrade.run.protocol.SourceFile;

/** A student's file. Its name need not match its public class, since an LMS renames files. */
final class SourceObject extends SimpleJavaFileObject {
    private static final URI NOWHERE = URI.create("submission:/Source.java");

    final SourceFile file;

    SourceObject(SourceFile file) {
        super(NOWHERE, Kind.SOURCE);
        this.file = file;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return file.text();
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind wanted) {
        return !simpleName.equals("module-info") && !simpleName.equals("package-info");
    }
}
