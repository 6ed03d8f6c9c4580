package org.rastergrade.run.python;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rastergrade.run.Language;
import org.rastergrade.run.Task;
import org.rastergrade.run.harness.Definition;
import org.rastergrade.run.harness.HarnessReply;
import org.rastergrade.run.harness.HarnessSession;
import org.rastergrade.run.harness.Signature;
import org.rastergrade.run.process.CannotRunException;
import org.rastergrade.run.process.Confinement;
import org.rastergrade.run.protocol.PastedCharacters;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.trace.Ending;

/** A submission's turn in Python. */
public final class PythonSession extends HarnessSession {
    private Optional<String> handicap = Optional.empty();

    public PythonSession(List<SourceFile> sources, Supplier<Confinement> confinement) {
        super(Language.PYTHON, sources, confinement);
    }

    @Override
    protected List<Definition> definitionsIn(SourceFile file) {
        return PythonSyntax.definitions(file);
    }

    /** One that draws through a library needs no plotter. One with a coordinate in the plotter's place is a helper. */
    @Override
    protected boolean fits(Definition definition, Signature signature) {
        int inputs = signature.inputs().size();
        boolean isHelper = definition.requiredCount() > inputs
                && definition.parameters().get(inputs).matches("(?s)[xy]\\w?\\b.*");
        return !isHelper
                && definition.requiredCount() <= inputs + 1
                && definition.parameters().size() >= inputs + (signature.hasGrid() ? 1 : 0);
    }

    @Override
    protected String declaration(Signature signature) {
        return PythonSyntax.declaration(signature);
    }

    @Override
    protected Compiled compile(Definition answer, Task task) {
        for (int i = 0; i < sources().size(); i++) {
            folder().write(SOURCE_FOLDER + i, sources().get(i).text());
        }
        folder().write("job", job(answer, task));
        HarnessReply greeting = startHarness();
        if (greeting.code() == HarnessReply.MISSING_LIBRARY) {
            throw new CannotRunException(
                    "It was not run: it computes with numpy, which this Python cannot import (" + greeting.detail()
                            + "). Install it (apt install python3-numpy, or pip install numpy), and try again.");
        }
        Optional<Site> place = Site.decode(greeting.places().get(0).intValue(), files());
        if (greeting.kind() == Ending.Kind.RETURNED) {
            handicap = place.map(
                    site -> "Left out, since it needs more memory than the grader has for a program: " + site + ".");
            return new Compiled("", handicap.orElse(""), filesOf(answer), Optional.empty());
        }
        Site site = place.orElse(answer.site());
        SourceFile blamed = sources().get(files().indexOf(site.file()));
        requireNewEnoughPython(blamed, site);
        return new Compiled(
                error(site, greeting.detail()),
                "",
                filesOf(answer),
                PastedCharacters.mend(blamed, PythonSyntax.code(blamed.text()))
                        .or(() -> PythonSyntax.withColon(blamed, site.line())));
    }

    @Override
    public Optional<String> handicap() {
        return handicap;
    }

    private void requireNewEnoughPython(SourceFile file, Site error) {
        int installed = PythonInstallation.usableUnder(confinement()).minorVersion();
        NewerSyntax.at(file.text(), error.line(), installed).ifPresent(syntax -> {
            throw new CannotRunException(
                    "It was not run: this machine's Python 3." + installed + " is older than the program. "
                            + error + " uses " + syntax.description + ", which needs Python 3." + syntax.minorVersion
                            + ". Grade it with a newer Python first on the PATH, or write that line in the older way.");
        });
    }

    /** The lines that the harness reads as its Job. */
    private String job(Definition answer, Task task) {
        Signature signature = Signature.of(task.type());
        String kinds = Stream.concat(signature.inputs().stream(), Stream.of(signature.output()))
                .map(slot -> slot.type().getSimpleName())
                .collect(joining(" "));
        List<Object> lines = new ArrayList<>(List.of(
                isFilterRequired(),
                task.watchesFractions(),
                PythonInstallation.usableUnder(confinement()).siteFolders(),
                files().indexOf(answer.file().path()),
                answer.owner(),
                answer.name(),
                passedCount(answer, signature),
                kinds));
        sources().forEach(file -> lines.add(moduleName(file, answer.file())));
        return lines.stream().map(String::valueOf).collect(joining("\n"));
    }

    /** An optional parameter, such as a colour, is not the place for the plotter. */
    private static int passedCount(Definition answer, Signature signature) {
        int inputs = signature.inputs().size();
        boolean takesOutput = answer.requiredCount() > inputs
                || (answer.parameters().size() > inputs
                        && answer.parameters().get(inputs).matches("(?is)(out|plot|grid).*"));
        return takesOutput ? inputs + 1 : inputs;
    }

    /** Of modules with one name, that beside the answer is meant. The others get none. */
    private String moduleName(SourceFile file, SourceFile answer) {
        String beside = answer.path().substring(0, answer.path().lastIndexOf('/') + 1) + file.fileName();
        boolean isHidden = !file.path().equals(beside) && files().contains(beside);
        return isHidden ? "" : file.fileName().replaceFirst("(?s)\\..*", "").replaceAll("(?U)\\W", "_");
    }

    private List<String> filesOf(Definition answer) {
        return sources().stream()
                .filter(file -> file.equals(answer.file())
                        || (!file.fileName().equals(PythonSyntax.MODULE)
                                && isImported(moduleName(file, answer.file()), answer.file())))
                .map(SourceFile::path)
                .toList();
    }

    private static boolean isImported(String module, SourceFile importer) {
        return !module.isEmpty()
                && Pattern.compile("(?m)^\\h*(?:import|from)\\b.*\\b" + Pattern.quote(module) + "\\b")
                        .matcher(importer.text())
                        .find();
    }

    @Override
    protected ProcessBuilder harnessCommand() {
        PythonInstallation python = PythonInstallation.usableUnder(confinement());
        ProcessBuilder command = confinement()
                .reading(
                        folder(),
                        python.visible(),
                        List.of(
                                python.executable(),
                                "-S",
                                "-B",
                                "-X",
                                "utf8",
                                "-W",
                                "ignore",
                                "-c",
                                "import rg_serve; rg_serve.main()"));
        command.environment()
                .putAll(Map.of(
                        "PYTHONPATH",
                        python.harness().toString(),
                        "PYTHONHASHSEED",
                        "0",
                        "OPENBLAS_NUM_THREADS",
                        "1",
                        "OMP_NUM_THREADS",
                        "1"));
        return command;
    }

    @Override
    protected Map<Long, Integer> sitesOf(Set<Long> places) {
        return places.stream().collect(Collectors.toMap(place -> place, Long::intValue));
    }
}
