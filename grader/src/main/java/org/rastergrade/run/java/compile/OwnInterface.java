package org.rastergrade.run.java.compile;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.spi.Plotter;

/** An instructor's own interface, compiled. */
public final class OwnInterface {
    /** Submissions see it here, since a class in a package cannot name an interface that is in none. */
    static final String PACKAGE = "org.rastergrade.task";

    private final Class<?> type;
    private final Map<String, byte[]> classes = new HashMap<>();

    /** The source is not one interface that compiles. */
    public static final class UnfitSourceException extends RuntimeException {
        private static final long serialVersionUID = 1;

        UnfitSourceException(String message) {
            super(message);
        }
    }

    private OwnInterface(Javac javac, SourceFile source, String name) throws IOException {
        Javac.Compiled compiled = javac.parse(List.of(source)).compile(List.of());
        refuse(compiled.errors());
        compiled.classes()
                .forEach((each, output) -> classes.put(each, output.bytes().toByteArray()));
        ClassLoader loader = new ClassLoader(Plotter.class.getClassLoader()) {
            // A class of the same name may be on the class path, as it is in a starter project's tests.
            @Override
            protected Class<?> loadClass(String wanted, boolean resolve) throws ClassNotFoundException {
                byte[] bytes = classes.get(wanted);
                if (bytes == null) {
                    return super.loadClass(wanted, resolve);
                }
                Class<?> loaded = findLoadedClass(wanted);
                return loaded == null ? defineClass(wanted, bytes, 0, bytes.length) : loaded;
            }
        };
        try {
            type = loader.loadClass(name);
        } catch (ClassNotFoundException | SecurityException e) {
            throw new UnfitSourceException("its package belongs to Java; choose another");
        }
    }

    /** The interface under the name that its source gives it. None of its code is run. */
    public static Class<?> asWritten(String text) throws IOException {
        Javac javac = new Javac();
        Syntax file = parse(javac, text);
        String name = declaration(file).getSimpleName().toString();
        String home = file.unit().getPackageName() == null ? "" : file.unit().getPackageName() + ".";
        return new OwnInterface(javac, new SourceFile(name + ".java", text), home + name).type;
    }

    /** The interface as submissions are compiled against it. */
    static OwnInterface forSubmissions(Javac javac, SourceFile source) throws IOException {
        Syntax file = parse(javac, source.text());
        ClassTree declared = declaration(file);
        StringBuilder text = new StringBuilder(source.text());
        if (!declared.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
            text.insert(file.start(declared), "public ");
        }
        text.replace(0, file.headerEnd(), "package " + PACKAGE + ";");
        return new OwnInterface(
                javac,
                new SourceFile(declared.getSimpleName() + ".java", text.toString()),
                PACKAGE + "." + declared.getSimpleName());
    }

    private static Syntax parse(Javac javac, String text) throws IOException {
        Javac.Task parsed = javac.parse(List.of(new SourceFile("Interface.java", text)));
        refuse(parsed.errors);
        return parsed.files.get(0);
    }

    private static void refuse(List<CompileError> errors) {
        if (!errors.isEmpty()) {
            throw new UnfitSourceException(
                    "it does not compile:\n" + errors.get(0).text());
        }
    }

    private static ClassTree declaration(Syntax file) {
        List<ClassTree> declared = file.classes();
        if (declared.size() != 1 || declared.get(0).getKind() != Tree.Kind.INTERFACE) {
            throw new UnfitSourceException("it must declare one interface, and no other type");
        }
        return declared.get(0);
    }

    Class<?> type() {
        return type;
    }

    Map<String, byte[]> classes() {
        return classes;
    }
}
