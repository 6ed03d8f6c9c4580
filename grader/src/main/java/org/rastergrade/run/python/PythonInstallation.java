package org.rastergrade.run.python;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.rastergrade.run.process.CannotRunException;
import org.rastergrade.run.process.Confinement;
import org.rastergrade.run.process.Finished;
import org.rastergrade.run.process.Programs;
import org.rastergrade.run.process.ScratchFolder;
import org.rastergrade.support.files.Resources;

/**
 * The machine's Python, and a folder with the harness compiled for it.
 *
 * @param visible the folders that it needs
 * @param siteFolders where numpy may be, with tabs between
 */
record PythonInstallation(String executable, int minorVersion, Path harness, List<Path> visible, String siteFolders) {
    private static final List<String> MODULES = List.of(
            "rg_serve.py",
            "rg_program.py",
            "rg_parse.py",
            "rg_rewrite.py",
            "rg_screen.py",
            "rg_limits.py",
            "rg_confine.py",
            "rg_sameness.py",
            "rg_plain.py");

    /** What is on the path may be a script that picks a version, so the interpreter is asked where it is. */
    private static final String SURVEY = """
            import compileall, os, site, sys
            assert sys.version_info >= (3, 8)
            compileall.compile_dir(sys.argv[1], quiet=2)
            # The Microsoft Store's Python can be started only through its alias.
            print(sys.executable if os.name == 'nt' else os.path.realpath(sys.executable))
            print(sys.version_info[1], os.path.realpath(sys.base_prefix), sep='\\n')
            print(*site.getsitepackages(), site.getusersitepackages(), sep='\\t')
            """;

    private static final int SURVEY_LINES = 4;

    private static final Map<Confinement, PythonInstallation> FOUND = new ConcurrentHashMap<>();

    /** The first on the path may lie where another user cannot reach it. */
    static PythonInstallation usableUnder(Confinement confinement) {
        return FOUND.computeIfAbsent(confinement, PythonInstallation::find);
    }

    private static PythonInstallation find(Confinement confinement) {
        ScratchFolder folder = ScratchFolder.create();
        MODULES.forEach(name -> folder.write(name, Resources.text(PythonInstallation.class, name)));
        folder.write(PythonSyntax.MODULE, PythonSyntax.module());
        folder.write("survey.py", SURVEY);
        String problem =
                "Python 3.8 or newer was not found. Install it (apt install python3, or from python.org), and try again.";
        for (Path candidate : candidates()) {
            Optional<PythonInstallation> python = surveyed(candidate, folder);
            if (python.isPresent()) {
                folder.openToAll();
                Finished trial = python.get().tryUnder(confinement);
                if (trial.succeeded()) {
                    return python.get();
                }
                problem = candidate
                        + " does not start where students' code runs. Put another Python on the PATH (apt install python3).\n"
                        + trial.output().strip();
            }
        }
        folder.close();
        throw new CannotRunException("It was not run: " + problem);
    }

    private static List<Path> candidates() {
        return Stream.of("python3", "python", "py")
                .flatMap(name -> Programs.onPath(name).stream())
                .toList();
    }

    /** Nothing for one that is too old, or that only offers to install Python, as Windows' does. */
    private static Optional<PythonInstallation> surveyed(Path candidate, ScratchFolder folder) {
        Finished survey = Finished.runPatiently(new ProcessBuilder(
                candidate.toString(),
                "-I",
                "-X",
                "utf8",
                folder.path().resolve("survey.py").toString(),
                folder.path().toString()));
        List<String> lines = survey.output().lines().toList();
        if (!survey.succeeded() || lines.size() < SURVEY_LINES) {
            return Optional.empty();
        }
        List<String> answers = lines.subList(lines.size() - SURVEY_LINES, lines.size());
        String siteFolders = answers.get(3);
        List<Path> visible = new ArrayList<>(Programs.partsOf(Path.of(answers.get(2))));
        Stream.of(siteFolders.split("\t", -1)).map(Path::of).forEach(visible::add);
        visible.add(folder.path());
        return Optional.of(new PythonInstallation(
                answers.get(0), NumberUtils.toInt(answers.get(1)), folder.path(), visible, siteFolders));
    }

    private Finished tryUnder(Confinement confinement) {
        try (ScratchFolder empty = ScratchFolder.create()) {
            return Finished.runPatiently(
                    confinement.reading(empty, visible, List.of(executable, "-S", "-c", "import ast")));
        }
    }
}
