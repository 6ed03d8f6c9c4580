package org.rastergrade.run.python;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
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
record PythonInstallation(String executable, Path harness, List<Path> visible, String siteFolders) {
    private static final List<String> MODULES = List.of(
            "rg_serve.py",
            "rg_program.py",
            "rg_parse.py",
            "rg_rewrite.py",
            "rg_screen.py",
            "rg_limits.py",
            "rg_confine.py",
            "rg_sameness.py");

    /** What is on the path may be a script that picks a version, so the interpreter is asked where it is. */
    private static final String SURVEY = """
            import compileall, os, site, sys
            assert sys.version_info >= (3, 8)
            compileall.compile_dir(sys.argv[1], quiet=2)
            print(os.path.realpath(sys.executable), os.path.realpath(sys.base_prefix), sep='\\n')
            print(*site.getsitepackages(), site.getusersitepackages(), sep='\\t')
            """;

    private static final Map<Confinement, PythonInstallation> FOUND = new ConcurrentHashMap<>();

    /** The first on the path may lie where another user cannot reach it. */
    static PythonInstallation usableUnder(Confinement confinement) {
        return FOUND.computeIfAbsent(confinement, PythonInstallation::find);
    }

    private boolean startsUnder(Confinement confinement) {
        try (ScratchFolder empty = ScratchFolder.create()) {
            return Finished.run(confinement.reading(empty, visible, List.of(executable, "-S", "-c", "import ast")))
                    .succeeded();
        }
    }

    private static PythonInstallation find(Confinement confinement) {
        List<Path> candidates = Stream.of("python3", "python", "py")
                .flatMap(name -> Programs.onPath(name).stream())
                .toList();
        ScratchFolder folder = ScratchFolder.create();
        MODULES.forEach(name -> folder.write(name, Resources.text(PythonInstallation.class, name)));
        folder.write(PythonSyntax.MODULE, PythonSyntax.module());
        folder.write("survey.py", SURVEY);
        for (Path candidate : candidates) {
            Finished survey = Finished.run(new ProcessBuilder(
                    candidate.toString(),
                    "-I",
                    "-X",
                    "utf8",
                    folder.path().resolve("survey.py").toString(),
                    folder.path().toString()));
            List<String> lines = survey.output().lines().toList();
            if (survey.succeeded() && lines.size() >= 3) {
                List<String> answers = lines.subList(lines.size() - 3, lines.size());
                List<Path> visible = new ArrayList<>(Programs.partsOf(Path.of(answers.get(1))));
                Stream.of(answers.get(2).split("\t", -1)).map(Path::of).forEach(visible::add);
                visible.add(folder.path());
                folder.openToAll();
                PythonInstallation python =
                        new PythonInstallation(answers.get(0), folder.path(), visible, answers.get(2));
                if (python.startsUnder(confinement)) {
                    return python;
                }
            }
        }
        folder.close();
        throw new CannotRunException(
                "It was not run: Python 3.8 or newer was not found. Install it (apt install python3, or from python.org), and try again.");
    }
}
