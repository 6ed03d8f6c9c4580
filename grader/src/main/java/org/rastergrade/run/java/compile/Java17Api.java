package org.rastergrade.run.java.compile;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.JavaFileObject;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * The Java 17 API, whichever JDK is running, so that a submission compiles alike everywhere. This does the job of
 * {@code --release 17}, which would open the JDK's archive again for every compilation.
 */
final class Java17Api {
    private static final int RELEASE = 17;

    /** The letter by which the folders of {@code ct.sym} say that they hold for release 17. */
    private static final char RELEASE_LETTER = 'H';

    private final Map<String, List<JavaFileObject>> classesByPackage = new HashMap<>();
    private final Map<String, String> moduleByPackage = new TreeMap<>();

    Java17Api() throws IOException {
        for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
            for (ModuleDescriptor.Exports exported : module.descriptor().exports()) {
                if (!exported.isQualified() && module.descriptor().name().startsWith("java.")) {
                    moduleByPackage.put(exported.source(), module.descriptor().name());
                }
            }
        }
        if (Runtime.version().feature() != RELEASE) {
            indexSignatures(new ZipFile(
                    Path.of(System.getProperty("java.home"), "lib", "ct.sym").toFile()));
        }
    }

    /** Entries are named like {@code 9ABCDEFGH/java.base/java/lang/Object.sig}. The archive stays open for the worker's life. */
    private void indexSignatures(ZipFile archive) {
        for (ZipEntry entry : Collections.list(archive.entries())) {
            String path = entry.getName();
            int module = path.indexOf('/') + 1;
            if (path.endsWith(".sig") && path.lastIndexOf(RELEASE_LETTER, module - 1) >= 0) {
                String name = path.substring(path.indexOf('/', module) + 1, path.lastIndexOf('.'))
                        .replace('/', '.');
                classesByPackage
                        .computeIfAbsent(
                                name.substring(0, Math.max(0, name.lastIndexOf('.'))), key -> new ArrayList<>())
                        .add(new ApiClass(
                                name, () -> archive.getInputStream(entry).readAllBytes()));
            }
        }
    }

    Set<String> packages() {
        return moduleByPackage.keySet();
    }

    List<JavaFileObject> classesIn(String packageName) throws IOException {
        List<JavaFileObject> classes = classesByPackage.get(packageName);
        String module = moduleByPackage.get(packageName);
        if (classes == null && module != null && Runtime.version().feature() == RELEASE) {
            classes = list(
                    FileSystems.getFileSystem(URI.create("jrt:/"))
                            .getPath("/modules", module, packageName.replace('.', '/')),
                    packageName);
            classesByPackage.put(packageName, classes);
        }
        return classes == null ? List.of() : classes;
    }

    static List<JavaFileObject> list(Path folder, String packageName) throws IOException {
        List<JavaFileObject> classes = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                int nested = name.lastIndexOf('$');
                // No source can name an anonymous class.
                if (name.endsWith(".class") && !(nested >= 0 && Character.isDigit(name.charAt(nested + 1)))) {
                    classes.add(new ApiClass(
                            packageName + "." + name.substring(0, name.lastIndexOf('.')),
                            () -> signatures(Files.readAllBytes(file))));
                }
            }
        }
        return classes;
    }

    /** What another package can use of a class, which is all that {@code ct.sym} has. Every compilation reads it anew. */
    private static byte[] signatures(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        int usable = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;
        type.fields.removeIf(field -> (field.access & usable) == 0);
        type.methods.removeIf(method -> (method.access & usable) == 0);

        type.innerClasses.removeIf(inner -> (inner.access & Opcodes.ACC_PRIVATE) != 0 || inner.innerName == null);
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }
}
