package org.rastergrade.run.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** How a compiler or a student's program is kept from the files and the network of whoever grades it. */
public record Confinement(Kind kind, List<String> wrapper) {
    /** The flag by which an instructor does without. */
    public static final String WAIVER = "--let-students-read-my-files";

    private static final String NOBODY = "65534";
    private static final List<String> SYSTEM_FILES =
            List.of("/bin", "/lib", "/lib64", "/etc/ld.so.cache", "/etc/alternatives");
    private static final Map<Path, Boolean> WORKS = new ConcurrentHashMap<>();

    /** What does the keeping. */
    public enum Kind {
        BUBBLEWRAP,
        OTHER_USER,
        NONE
    }

    /** What to do where bubblewrap is missing or does not work. */
    public enum Fallback {
        REFUSE,
        OTHER_USER,
        RUN_ANYWAY
    }

    public static Confinement choose(Optional<Path> bubblewrap, Fallback fallback) {
        if (bubblewrap.isPresent() && WORKS.computeIfAbsent(bubblewrap.get(), Confinement::works)) {
            return inside(bubblewrap.get());
        }
        if (fallback == Fallback.RUN_ANYWAY) {
            return new Confinement(Kind.NONE, List.of());
        }
        if (fallback == Fallback.OTHER_USER) {
            return asNobody();
        }
        throw new CannotRunException("It was not run: C, C++ and Python are graded only inside bubblewrap, which "
                + (bubblewrap.isPresent() ? "this system does not let make its namespaces" : "is not available")
                + ". Install it on Linux (apt install bubblewrap), or pass " + WAIVER + ".");
    }

    private static Confinement inside(Path bubblewrap) {
        return new Confinement(Kind.BUBBLEWRAP, Bubblewrap.sealed(bubblewrap));
    }

    private static boolean works(Path bubblewrap) {
        try (ScratchFolder folder = ScratchFolder.create()) {
            return Finished.run(inside(bubblewrap).reading(folder, List.of(), List.of("/bin/sh", "-c", ":")))
                    .succeeded();
        }
    }

    private static Confinement asNobody() {
        List<Path> setpriv = Programs.onPath("setpriv");
        if (setpriv.isEmpty() || !System.getProperty("user.name").equals("root")) {
            throw new CannotRunException(
                    "It was not run: C, C++ and Python need bubblewrap, or else root and setpriv, to keep them from the hidden cases.");
        }
        return new Confinement(
                Kind.OTHER_USER,
                List.of(
                        setpriv.get(0).toString(),
                        "--reuid",
                        NOBODY,
                        "--regid",
                        NOBODY,
                        "--clear-groups",
                        "--no-new-privs",
                        "--pdeathsig",
                        "KILL"));
    }

    /** A command that runs in the folder, and sees nothing else but the system's programs and what is {@code visible}. */
    public ProcessBuilder reading(ScratchFolder folder, List<Path> visible, List<String> command) {
        return command(folder, "--ro-bind", visible, command);
    }

    /** The same for a compiler, which may write there, and gets limits on its memory, time and output. */
    public ProcessBuilder compiling(ScratchFolder folder, List<Path> visible, List<String> command) {
        List<String> limited = new ArrayList<>(List.of(
                "/bin/sh", "-c", "ulimit -v 1500000; ulimit -t 20; ulimit -f 131072; ulimit -c 0; exec \"$@\"", "sh"));
        limited.addAll(command);
        return command(folder, "--bind", visible, limited);
    }

    private ProcessBuilder command(ScratchFolder folder, String binding, List<Path> visible, List<String> command) {
        List<String> words = new ArrayList<>(wrapper);
        String home = folder.path().toString();
        if (kind == Kind.BUBBLEWRAP) {
            Set<Path> paths = new LinkedHashSet<>(Programs.partsOf(Path.of("/usr")));
            SYSTEM_FILES.forEach(name -> paths.add(Path.of(name)));
            paths.addAll(visible);
            words.addAll(Bubblewrap.showing(paths));
            words.addAll(List.of(
                    "--dev-bind", "/dev/null", "/dev/null", binding, home, home, "--remount-ro", "/", "--chdir", home));
        } else if (kind == Kind.OTHER_USER) {
            openToNobody(folder.path());
        }
        words.addAll(command);
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(folder.path().toFile());
        // Windows cannot start a program without its own variables.
        builder.environment().keySet().removeIf(name -> !name.equalsIgnoreCase("SystemRoot"));
        builder.environment().putAll(Map.of("PATH", "/usr/bin:/bin", "LC_ALL", "C", "TMPDIR", home));
        return builder;
    }

    private static void openToNobody(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                Files.setAttribute(path, "unix:uid", Integer.valueOf(NOBODY), LinkOption.NOFOLLOW_LINKS);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
