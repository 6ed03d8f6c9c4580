package org.rastergrade.run.process;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The command line of the sandbox that every student's program runs in, whatever its language. */
public final class Bubblewrap {
    private Bubblewrap() {}

    public static Optional<Path> find() {
        return Programs.ON_LINUX ? Programs.onPath("bwrap").stream().findFirst() : Optional.empty();
    }

    /** Its own complaint, and the cure for this system, in sentences. */
    public static String explain(String complaint) {
        String said = StringUtils.normalizeSpace(complaint);
        return "It says: \"" + said + "\". " + SandboxCure.of(said, Path.of("/")).advice;
    }

    /** No network, no other process, no privilege and no file. It ends with the thread that starts it. */
    public static List<String> sealed(Path program) {
        return List.of(program.toString(), "--unshare-all", "--die-with-parent", "--new-session", "--cap-drop", "ALL");
    }

    /** The options that let it read those of these paths that exist. */
    public static List<String> showing(Collection<Path> paths) {
        return paths.stream()
                .map(Path::toString)
                .flatMap(path -> Stream.of("--ro-bind-try", path, path))
                .toList();
    }
}
