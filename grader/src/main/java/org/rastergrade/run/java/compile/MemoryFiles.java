package org.rastergrade.run.java.compile;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.FileObject;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;
import org.rastergrade.run.protocol.SourceFile;

/**
 * All that the compiler can see: the Java API as one module, and the SPI. It has no disk, no processor path and no
 * other class path, and what it writes stays in memory.
 */
final class MemoryFiles implements JavaFileManager {
    private static final String BASE = "java.base";

    private static final Location JAVA_BASE = new Location() {
        @Override
        public String getName() {
            return BASE;
        }

        @Override
        public boolean isOutputLocation() {
            return false;
        }
    };

    private final Java17Api api = new Java17Api();
    private final List<JavaFileObject> spi = Spi.classes();
    private final List<JavaFileObject> ownInterfaces = new ArrayList<>();
    private final JavaFileObject moduleInfo = new ApiClass("module-info", this::describeModule);
    private final Map<String, Output> outputs = new HashMap<>();

    /** A compiled class, and the file that it came from. */
    record Output(ByteArrayOutputStream bytes, SourceFile source) {}

    MemoryFiles() throws IOException {}

    void offer(Map<String, byte[]> classes) {
        ownInterfaces.clear();
        classes.forEach((name, bytes) -> ownInterfaces.add(new ApiClass(name, () -> bytes)));
    }

    /** Hands over what was compiled since the last call. */
    Map<String, Output> takeOutputs() {
        Map<String, Output> taken = Map.copyOf(outputs);
        outputs.clear();
        return taken;
    }

    // Setting up the JDK's seventy modules would cost more than compiling a student's file does.
    private byte[] describeModule() {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, Opcodes.ACC_MODULE, "module-info", null, null, null);
        ModuleVisitor module = writer.visitModule(BASE, 0, null);
        api.packages().forEach(name -> module.visitExport(name.replace('.', '/'), 0));
        module.visitEnd();
        return writer.toByteArray();
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (!kinds.contains(JavaFileObject.Kind.CLASS)) {
            return List.of();
        }
        if (location == JAVA_BASE) {
            return api.classesIn(packageName);
        }
        return switch (location == StandardLocation.CLASS_PATH ? packageName : "") {
            case Spi.PACKAGE -> spi;
            case OwnInterface.PACKAGE -> ownInterfaces;
            default -> List.of();
        };
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        Output output = new Output(new ByteArrayOutputStream(), ((SourceObject) sibling).file);
        outputs.put(className, output);
        return new SimpleJavaFileObject(sibling.toUri(), kind) {
            @Override
            public OutputStream openOutputStream() {
                return output.bytes();
            }
        };
    }

    @Override
    public @Nullable JavaFileObject getJavaFileForInput(Location location, String className, JavaFileObject.Kind kind) {
        return location == JAVA_BASE && kind == JavaFileObject.Kind.CLASS && className.equals("module-info")
                ? moduleInfo
                : null;
    }

    @Override
    public Iterable<Set<Location>> listLocationsForModules(Location location) {
        return location == StandardLocation.SYSTEM_MODULES ? List.of(Set.of(JAVA_BASE)) : List.of();
    }

    @Override
    public @Nullable Location getLocationForModule(Location location, String moduleName) {
        return location == StandardLocation.SYSTEM_MODULES && moduleName.equals(BASE) ? JAVA_BASE : null;
    }

    @Override
    public String inferModuleName(Location location) {
        return BASE;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return ((ApiClass) file).binaryName;
    }

    @Override
    public boolean hasLocation(Location location) {
        return location == JAVA_BASE
                || location == StandardLocation.SYSTEM_MODULES
                || location == StandardLocation.CLASS_PATH;
    }

    @Override
    public boolean contains(Location location, FileObject file) {
        return file instanceof SourceObject;
    }

    @Override
    public boolean isSameFile(FileObject a, FileObject b) {
        return a.equals(b);
    }

    @Override
    public @Nullable ClassLoader getClassLoader(Location location) {
        return null;
    }

    @Override
    public @Nullable FileObject getFileForInput(Location location, String packageName, String relativeName) {
        return null;
    }

    @Override
    public FileObject getFileForOutput(Location location, String packageName, String relativeName, FileObject sibling)
            throws IOException {
        throw new IOException("only classes are written");
    }

    @Override
    public boolean handleOption(String current, Iterator<String> remaining) {
        return false;
    }

    @Override
    public int isSupportedOption(String option) {
        return -1;
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
