package org.rastergrade.run.process;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The programs that the machine has. */
public final class Programs {
    public static final boolean ON_LINUX = System.getProperty("os.name").equals("Linux");

    private Programs() {}

    /** All of that name, in the order of the search path. */
    public static List<Path> onPath(String name) {
        List<Path> found = new ArrayList<>();
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            for (File file : List.of(new File(folder, name), new File(folder, name + ".exe"))) {
                if (file.isAbsolute() && file.isFile() && file.canExecute()) {
                    found.add(file.toPath());
                }
            }
        }
        return found;
    }

    /** The parts of an installation that its programs need. The rest of such a folder may be anybody's. */
    public static List<Path> partsOf(Path prefix) {
        return Stream.of("bin", "lib", "lib64", "libexec", "include")
                .map(prefix::resolve)
                .toList();
    }
}
