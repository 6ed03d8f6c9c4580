package org.rastergrade.run.java.compile;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.JavaFileObject;
import org.rastergrade.spi.Plotter;

/** The interfaces that students compile against, as this jar has them. */
public final class Spi {
    public static final String PACKAGE = "org.rastergrade.spi";

    private Spi() {}

    public static Optional<Class<?>> type(String simpleName) {
        try {
            return Optional.of(Class.forName(PACKAGE + "." + simpleName));
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            return Optional.empty();
        }
    }

    /** How a student's source can name an interface without an import. */
    static String writtenName(Class<?> type) {
        return type.getPackageName().equals(PACKAGE) ? type.getName() : type.getSimpleName();
    }

    /** The jar or folder that a class was loaded from. */
    public static Path home(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static List<JavaFileObject> classes() throws IOException {
        Path home = home(Plotter.class);
        String folder = PACKAGE.replace('.', '/') + "/";
        if (Files.isDirectory(home)) {
            return Java17Api.list(home.resolve(folder), PACKAGE);
        }
        List<JavaFileObject> classes = new ArrayList<>();
        try (ZipFile jar = new ZipFile(home.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String path = entry.getName();
                if (path.startsWith(folder) && path.endsWith(".class")) {
                    byte[] bytes = jar.getInputStream(entry).readAllBytes();
                    classes.add(new ApiClass(
                            path.substring(0, path.lastIndexOf('.')).replace('/', '.'), () -> bytes));
                }
            }
        }
        return classes;
    }
}
