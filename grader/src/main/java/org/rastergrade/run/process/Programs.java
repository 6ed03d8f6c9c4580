package org.rastergrade.run.process;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The programs that the machine has. */
public final class Programs {
    public static final boolean ON_LINUX = System.getProperty("os.name").equals("Linux");

    private static final boolean ON_WINDOWS = System.getProperty("os.name").startsWith("Windows");

    private Programs() {}

    /** All of that name, in the order of the search path. */
    public static List<Path> onPath(String name) {
        List<Path> found = new ArrayList<>();
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            Stream.of(name, name + ".exe")
                    .map(file -> new File(folder, file))
                    .filter(file -> file.isAbsolute() && mayStart(file, ON_WINDOWS))
                    .forEach(file -> found.add(file.toPath()));
        }
        return found;
    }

    /** An app execution alias of Windows is a link that Java cannot follow, so only starting it shows what it is. */
    static boolean mayStart(File file, boolean onWindows) {
        if (!onWindows) {
            return file.isFile() && file.canExecute();
        }
        try {
            return file.getName().endsWith(".exe") && Files.exists(file.toPath(), LinkOption.NOFOLLOW_LINKS);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** The parts of an installation that its programs need. The rest of such a folder may be anybody's. */
    public static List<Path> partsOf(Path prefix) {
        return Stream.of("bin", "lib", "lib64", "libexec", "include")
                .map(prefix::resolve)
                .toList();
    }
}
