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

    /** The flag by which root has another user run the code. */
    public static final String AS_NOBODY = "--run-students-as-nobody";

    /** As {@link #compiling} sets them. */
    public static final String COMPILER_LIMITS = "20 s, 1.5 GB and 64 MB of output";

    private static final String NOBODY = "65534";
    private static final List<String> SYSTEM_FILES =
            List.of("/bin", "/lib", "/lib64", "/etc/ld.so.cache", "/etc/alternatives");
    private static final Map<Path, Finished> TRIALS = new ConcurrentHashMap<>();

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
        Optional<Finished> trial = bubblewrap.map(program -> TRIALS.computeIfAbsent(program, Confinement::trial));
        if (trial.filter(Finished::succeeded).isPresent()) {
            return inside(bubblewrap.orElseThrow());
        }
        if (fallback == Fallback.RUN_ANYWAY) {
            return new Confinement(Kind.NONE, List.of());
        }
        if (fallback == Fallback.OTHER_USER) {
            return asNobody();
        }
        String cause = trial.map(failed -> "does not work here. " + Bubblewrap.explain(failed.output()))
                .orElse(
                        Programs.ON_LINUX
                                ? "is not installed, or is switched off. Install it with: apt install bubblewrap."
                                : "needs Linux. On Windows, use WSL; on a Mac, a container.");
        String otherUser = canBecomeNobody() ? " As root, you can instead pass " + AS_NOBODY + "." : "";
        throw new CannotRunException("It was not run: C, C++ and Python are graded only inside bubblewrap, which "
                + cause + otherUser + " For code that you trust, pass " + WAIVER + ".");
    }

    private static Confinement inside(Path bubblewrap) {
        return new Confinement(Kind.BUBBLEWRAP, Bubblewrap.sealed(bubblewrap));
    }

    private static Finished trial(Path bubblewrap) {
        try (ScratchFolder folder = ScratchFolder.create()) {
            ProcessBuilder command = inside(bubblewrap).reading(folder, List.of(), List.of("/bin/sh", "-c", ":"));
            Finished first = Finished.run(command);
            // A failure is remembered for the whole run, so it has to happen twice.
            return first.succeeded() ? first : Finished.runPatiently(command);
        }
    }

    public static boolean canBecomeNobody() {
        return System.getProperty("user.name").equals("root")
                && !Programs.onPath("setpriv").isEmpty();
    }

    /** Whether the user nobody can open that file, or anything in that folder. */
    public static boolean isOpenToNobody(Path path) {
        List<String> command = new ArrayList<>(asNobody().wrapper);
        command.addAll(List.of(
                "/bin/sh",
                "-c",
                "test -r \"$1\" || test -x \"$1\"",
                "sh",
                path.toAbsolutePath().toString()));
        return Finished.runPatiently(new ProcessBuilder(command)).succeeded();
    }

    private static Confinement asNobody() {
        if (!canBecomeNobody()) {
            throw new CannotRunException(
                    "It was not run: C, C++ and Python need bubblewrap, or else root and setpriv, to keep them from the hidden cases.");
        }
        return new Confinement(
                Kind.OTHER_USER,
                List.of(
                        Programs.onPath("setpriv").get(0).toString(),
                        "--reuid",
                        NOBODY,
                        "--regid",
                        NOBODY,
                        "--clear-groups",
                        "--no-new-privs",
                        "--pdeathsig",
                        "KILL"));
    }

    /** What the instructor has to be told of answers in those languages that ran this way. */
    public Optional<String> notice(String languages) {
        return switch (kind) {
            case BUBBLEWRAP -> Optional.empty();
            case OTHER_USER ->
                Optional.of("Without bubblewrap, answers in " + languages
                        + " ran as the user nobody, who can read the files that are open to all.");
            case NONE ->
                Optional.of("Without bubblewrap, any answer in " + languages
                        + " could read your files, the hidden cases among them.");
        };
    }

    /** A command that runs in the folder, and sees nothing else but the system's programs and what is {@code visible}. */
    public ProcessBuilder reading(ScratchFolder folder, List<Path> visible, List<String> command) {
        return command(folder, "--ro-bind", visible, command);
    }

    /** The same for a compiler, which may write there, and gets limits on its memory, time and output. */
    public ProcessBuilder compiling(ScratchFolder folder, List<Path> visible, List<String> command) {
        // The soft limit on time has a signal of its own, which tells it from a kill.
        List<String> limited = new ArrayList<>(List.of(
                "/bin/sh",
                "-c",
                "ulimit -v 1500000; ulimit -S -t 20; ulimit -H -t 30; ulimit -f 131072; ulimit -c 0; exec \"$@\"",
                "sh"));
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
