package org.rastergrade.run.java.compile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/** A class of the JDK or the SPI, read once and then kept for every compilation. */
final class ApiClass extends SimpleJavaFileObject {
    interface Content {
        byte[] read() throws IOException;
    }

    private static final URI NOWHERE = URI.create("api:/");

    final String binaryName;
    private final Content content;
    private byte @Nullable [] bytes;

    ApiClass(String binaryName, Content content) {
        super(NOWHERE, Kind.CLASS);
        this.binaryName = binaryName;
        this.content = content;
    }

    @Override
    public String getName() {
        return binaryName + ".class";
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind wanted) {
        return wanted == Kind.CLASS && (binaryName.equals(simpleName) || binaryName.endsWith("." + simpleName));
    }

    @Override
    public InputStream openInputStream() throws IOException {
        if (bytes == null) {
            bytes = content.read();
        }
        return new ByteArrayInputStream(bytes);
    }
}
