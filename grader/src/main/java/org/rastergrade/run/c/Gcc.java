package org.rastergrade.run.c;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.rastergrade.run.Language;
import org.rastergrade.run.process.CannotRunException;
import org.rastergrade.run.process.Finished;
import org.rastergrade.run.process.Programs;
import org.rastergrade.run.process.ScratchFolder;
import org.rastergrade.support.files.Resources;

/**
 * The machine's compiler for C or for C++, and a folder with the harness and the headers.
 *
 * @param visible the folders that it needs
 */
record Gcc(Path compiler, int version, Path runtime, List<Path> visible) {
    static final String HARNESS = "harness";
    static final String LIBRARY = "libharness.so";

    private static final List<String> HARNESS_SOURCES = List.of("serve.c", "meter.c", "library.c", "screen.c");
    private static final Map<Language, Gcc> FOUND = new EnumMap<>(Language.class);

    static synchronized Gcc of(Language language) {
        return FOUND.computeIfAbsent(language, Gcc::find);
    }

    private static Gcc find(Language language) {
        String name = language == Language.C ? "gcc" : "g++";
        if (!Programs.ON_LINUX) {
            throw new CannotRunException("It was not run: " + language.title()
                    + " is graded only on Linux. On Windows, use WSL; on a Mac, a container.");
        }
        String install = " Install it (apt install build-essential), and try again.";
        Path compiler = Programs.onPath(name).stream()
                .map(Gcc::real)
                .filter(path -> !path.endsWith("ccache"))
                .findFirst()
                .orElseThrow(() ->
                        new CannotRunException("It was not run: the compiler " + name + " was not found." + install));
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
        String version = "";
        for (List<String> arguments : List.of(
                library, List.of("-o", HARNESS, LIBRARY, "-Wl,-rpath," + folder.path()), List.of("-dumpversion"))) {
            List<String> command = new ArrayList<>(arguments);
            command.add(0, compiler.toString());
            Finished step = Finished.run(
                    new ProcessBuilder(command).directory(folder.path().toFile()));
            if (!step.succeeded()) {
                folder.close();
                throw new CannotRunException(
                        "It was not run: " + name + " is incomplete, or its C library is not glibc." + install + "\n"
                                + step.output().strip());
            }
            version = step.output().strip();
        }
        folder.openToAll();
        List<Path> visible =
                new ArrayList<>(Programs.partsOf(compiler.resolveSibling("..").normalize()));
        visible.add(folder.path());
        return new Gcc(compiler, NumberUtils.toInt(version.replaceFirst("\\..*", "")), folder.path(), visible);
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path;
        }
    }

    /** Makes a shared library of the units, in which nothing is left to the machine and every block reports to the harness. */
    List<String> command(Language dialect, boolean watchesFractions, List<String> units, String output) {
        List<String> command =
                new ArrayList<>(List.of(compiler.toString(), dialect == Language.C ? "-std=gnu17" : "-std=gnu++17"));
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
        if (version >= 12) {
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
