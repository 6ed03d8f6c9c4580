package org.rastergrade.run.c;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.rastergrade.run.Language;
import org.rastergrade.run.process.CannotRunException;
import org.rastergrade.run.process.Confinement;
import org.rastergrade.run.process.Finished;
import org.rastergrade.run.process.Programs;
import org.rastergrade.run.process.ScratchFolder;
import org.rastergrade.support.files.Resources;

/**
 * The machine's compiler for C or for C++, and a folder with the harness and the headers.
 *
 * @param visible the folders that it needs
 * @param cppLibrary its own libstdc++, which may be newer than the system's
 */
record Gcc(Path compiler, int version, Path runtime, List<Path> visible, String cppLibrary, String addr2line) {
    static final String HARNESS = "harness";
    static final String LIBRARY = "libharness.so";

    private static final List<String> HARNESS_SOURCES = List.of("serve.c", "meter.c", "library.c", "screen.c");
    private static final int FIRST_WITH_CPP_20 = 10;
    private static final int FIRST_THAT_ZEROES_LOCALS = 12;
    private static final String INSTALL = " Install it (apt install build-essential), and try again.";

    private static final Map<Language, Gcc> FOUND = new EnumMap<>(Language.class);
    private static final Set<List<Object>> PROVEN = ConcurrentHashMap.newKeySet();

    static synchronized Gcc of(Language language) {
        return FOUND.computeIfAbsent(language, Gcc::find);
    }

    private static Gcc find(Language language) {
        String name = language == Language.C ? "gcc" : "g++";
        if (!Programs.ON_LINUX) {
            throw new CannotRunException("It was not run: " + language.title()
                    + " is graded only on Linux. On Windows, use WSL; on a Mac, a container.");
        }
        Path compiler = Programs.onPath(name).stream()
                .map(Gcc::real)
                .filter(path -> !path.endsWith("ccache"))
                .findFirst()
                .orElseThrow(() ->
                        new CannotRunException("It was not run: the compiler " + name + " was not found." + INSTALL));
        Path runtime = buildHarness(compiler, name);
        List<Path> visible =
                new ArrayList<>(Programs.partsOf(compiler.resolveSibling("..").normalize()));
        visible.add(runtime);
        // A compiler from conda has its own C library there, and its assembler and linker beside it.
        Path sysroot = Path.of(ask(compiler, "-print-sysroot")).normalize();
        if (sysroot.isAbsolute() && sysroot.getNameCount() > 1) {
            visible.add(sysroot);
            visible.addAll(Programs.partsOf(sysroot.resolve("..").normalize()));
        }
        return new Gcc(
                compiler,
                NumberUtils.toInt(ask(compiler, "-dumpversion").replaceFirst("\\..*", "")),
                runtime,
                visible,
                ask(compiler, "-print-file-name=libstdc++.so.6"),
                ask(compiler, "-print-prog-name=addr2line"));
    }

    private static String ask(Path compiler, String question) {
        Finished answer = Finished.runPatiently(new ProcessBuilder(compiler.toString(), question));
        return answer.succeeded() ? answer.output().strip() : "";
    }

    private static Path buildHarness(Path compiler, String name) {
        ScratchFolder folder = ScratchFolder.create();
        Stream.concat(HARNESS_SOURCES.stream(), Stream.of("outcome.h"))
                .forEach(file -> folder.write(file, Resources.text(Gcc.class, file)));
        Headers.TEXTS.forEach(folder::write);
        List<String> library = new ArrayList<>(List.of(
                "-std=gnu11",
                "-O1",
                "-w",
                "-fPIC",
                "-fno-builtin",
                "-shared",
                "-Wl,-z,now",
                "-Wl,-soname," + LIBRARY,
                "-o",
                LIBRARY));
        HARNESS_SOURCES.forEach(file -> library.addAll(List.of("-x", "c", file)));
        library.addAll(List.of("-lm", "-ldl"));
        for (List<String> arguments :
                List.of(library, List.of("-o", HARNESS, LIBRARY, "-Wl,-rpath," + folder.path()))) {
            List<String> command = new ArrayList<>(arguments);
            command.add(0, compiler.toString());
            Finished step = Finished.runPatiently(
                    new ProcessBuilder(command).directory(folder.path().toFile()));
            if (!step.succeeded()) {
                folder.close();
                CompilerErrors.requireNoMishap(step);
                throw new CannotRunException(
                        "It was not run: " + name + " is incomplete, or its C library is not glibc." + INSTALL + "\n"
                                + step.output().strip());
            }
        }
        folder.openToAll();
        return folder.path();
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path;
        }
    }

    /** Before an error is held against a student, the compiler has to build a correct program in the same place. */
    void requireWorking(Language dialect, Confinement confinement) {
        if (PROVEN.contains(List.of(dialect, confinement))) {
            return;
        }
        try (ScratchFolder folder = ScratchFolder.create()) {
            String header = dialect == Language.C ? "stdlib.h" : "cstdlib";
            folder.write(
                    "trial",
                    "#include <" + header + ">\n#include <math.h>\nint trial(void) { return abs(sqrt(4) > 1); }\n");
            Finished trial = Finished.run(confinement.compiling(
                    folder, visible, command(dialect, standards(dialect).get(0), true, List.of("trial"), "trial.so")));
            CompilerErrors.requireNoMishap(trial);
            if (!trial.succeeded()) {
                throw new CannotRunException("It was not run: " + compiler
                        + " cannot build a correct program where students' code is compiled."
                        + " Put the system's own compiler first on the PATH (apt install build-essential).\n"
                        + StringUtils.abbreviate(trial.output().strip(), 500));
            }
        }
        PROVEN.add(List.of(dialect, confinement));
    }

    /** In the order of trying. C++17 comes first, since C++20 has taken names such as midpoint and lerp. */
    List<String> standards(Language dialect) {
        if (dialect == Language.C) {
            return List.of("gnu17");
        }
        return version >= FIRST_WITH_CPP_20 ? List.of("gnu++17", "gnu++20") : List.of("gnu++17");
    }

    boolean zeroesLocals() {
        return version >= FIRST_THAT_ZEROES_LOCALS;
    }

    /** Makes a shared library of the units, in which nothing is left to the machine and every block reports to the harness. */
    List<String> command(
            Language dialect, String standard, boolean watchesFractions, List<String> units, String output) {
        List<String> command = new ArrayList<>(List.of(compiler.toString(), "-std=" + standard));
        command.addAll(List.of(
                "-O0",
                "-g1",
                "-pipe",
                "-w",
                "-fmax-errors=20",
                "-fno-diagnostics-show-caret",
                "-I",
                runtime.toString(),
                "-idirafter",
                Headers.EMPTY_FOLDER));
        command.addAll(List.of(
                "-fwrapv", "-fsigned-char", "-ffp-contract=off", "-fno-builtin", "-fno-stack-protector", "-fcommon"));
        command.addAll(List.of(
                "-fsanitize-coverage=trace-pc",
                "-fsanitize=integer-divide-by-zero",
                "-finstrument-functions",
                "-finstrument-functions-exclude-file-list=/include/," + runtime));
        if (watchesFractions) {
            command.addAll(List.of("-fsanitize-coverage=trace-cmp", "-fsanitize=float-cast-overflow"));
        }
        if (dialect == Language.CPP || version >= 14) {
            command.add("-fpermissive");
        }
        if (zeroesLocals()) {
            command.add("-ftrivial-auto-var-init=zero");
        }
        if (version >= 13) {
            command.add("-fno-unreachable-traps");
        }
        command.addAll(List.of(
                "-shared",
                "-fPIC",
                "-fno-use-linker-plugin",
                "-fvisibility=hidden",
                "-ffunction-sections",
                "-fdata-sections",
                "-Wl,--gc-sections,-z,defs",
                "-o",
                output));
        units.forEach(unit -> command.addAll(List.of("-x", dialect == Language.C ? "c" : "c++", unit)));
        // The default libraries would bring the sanitizer's own, whose hooks the harness has.
        command.addAll(List.of("-x", "none", runtime.resolve(LIBRARY).toString(), "-nodefaultlibs"));
        command.addAll(dialect == Language.CPP ? List.of("-lstdc++", "-lgcc_s") : List.of());
        command.addAll(List.of("-lm", "-lc", "-lgcc"));
        return command;
    }
}
