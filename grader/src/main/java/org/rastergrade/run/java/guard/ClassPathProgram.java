package org.rastergrade.run.java.guard;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Guards a class that is already on the class path, with its neighbours, for running in this process. */
public final class ClassPathProgram {
    private ClassPathProgram() {}

    /** The classes that lie in the same folder or jar as {@code main}. Their sources' names are added to {@code files} as they load. */
    public static Program of(Class<?> main, Class<?> type, List<String> files) {
        ClassLoader loader = main.getClassLoader();
        String mainPath = resource(main.getName());
        String home = String.valueOf(loader.getResource(mainPath));
        String root = home.substring(0, home.length() - mainPath.length());
        Map<String, Optional<GuardedClasses.ClassFile>> read = new HashMap<>();
        GuardedClasses classes = new GuardedClasses(name -> read.computeIfAbsent(name, key -> {
                    URL url = loader.getResource(resource(key));
                    return url != null && url.toString().startsWith(root)
                            ? Optional.of(read(url, files))
                            : Optional.empty();
                })
                .orElse(null));
        return new Program(classes, main.getName(), type, files);
    }

    private static String resource(String className) {
        return className.replace('.', '/') + ".class";
    }

    private static GuardedClasses.ClassFile read(URL url, List<String> files) {
        try (InputStream in = url.openStream()) {
            byte[] bytes = in.readAllBytes();
            ClassNode header = new ClassNode();
            new ClassReader(bytes).accept(header, ClassReader.SKIP_CODE);
            files.add(header.sourceFile == null ? header.name : header.sourceFile);
            return new GuardedClasses.ClassFile(bytes, files.size() - 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
