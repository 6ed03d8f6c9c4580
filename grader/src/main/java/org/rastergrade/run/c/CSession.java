package org.rastergrade.run.c;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.run.Language;
import org.rastergrade.run.Task;
import org.rastergrade.run.harness.Definition;
import org.rastergrade.run.harness.HarnessSession;
import org.rastergrade.run.harness.Signature;
import org.rastergrade.run.process.CannotRunException;
import org.rastergrade.run.process.Confinement;
import org.rastergrade.run.process.Finished;
import org.rastergrade.run.protocol.BraceMends;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.support.fault.GraderFaultException;

/** A submission's turn in C or in C++. */
public final class CSession extends HarnessSession {
    private static final String PROGRAM = "./answer.so";
    private static final int MOST_ATTEMPTS = 8;
    private static final int ERRORS_SHOWN = 8;
    private static final String TOO_HARD = "The compiler could not finish within the grader's limits of "
            + Confinement.COMPILER_LIMITS + ". Simplify very large tables, macros or templates.";
    private static final Pattern SOURCE_LINE = Pattern.compile("(?:^|/)" + SOURCE_FOLDER + "(\\d{1,4}):(\\d{1,5})\\b");

    private Language dialect;

    public CSession(Language language, List<SourceFile> sources, Supplier<Confinement> confinement) {
        super(language, sources, confinement);
        dialect = language;
    }

    @Override
    protected List<Definition> definitionsIn(SourceFile file) {
        return new CFile(file).definitions;
    }

    @Override
    protected boolean fits(Definition definition, Signature signature) {
        return CSignature.call(definition, definition.name(), signature).isPresent();
    }

    @Override
    protected String declaration(Signature signature) {
        return CSignature.declaration(signature);
    }

    /** What another compiler would have taken is put right free of charge, as this one objects to it. */
    @Override
    protected Compiled compile(Definition answer, Task task) {
        CProgram program = new CProgram(sources(), answer);
        dialect = program.dialect();
        Signature signature = Signature.of(task.type());
        Gcc gcc = Gcc.of(dialect);
        List<String> standards = gcc.standards(dialect);
        Compiled failure = null;
        for (int attempt = 1; ; attempt++) {
            Compilation compilation = fewestErrors(standards, standard -> attempt(program, standard, answer, task));
            standards = List.of(compilation.standard());
            if (compilation.compiler().succeeded()) {
                return new Compiled("", note(program), program.paths(), Optional.empty());
            }
            gcc.requireWorking(dialect, confinement());
            if (CompilerErrors.isOverALimit(compilation.compiler())) {
                return new Compiled(TOO_HARD, "", program.paths(), Optional.empty());
            }
            CompilerErrors errors = compilation.requireStudentsOwnErrors(gcc, program);
            if (failure == null || program.leftOutSites().isEmpty()) {
                failure = new Compiled(
                        report(errors, answer, signature), "", program.paths(), errors.mend(sources(), answer.site()));
            }
            if (attempt == MOST_ATTEMPTS
                    || !adapt(program, errors, failure.mend().isPresent())) {
                return failure;
            }
        }
    }

    /** What gcc made of the program under one standard of the language. */
    private record Compilation(String standard, Finished compiler, CompilerErrors errors) {
        CompilerErrors requireStudentsOwnErrors(Gcc gcc, CProgram program) {
            if (!errors.blameTheProgram()) {
                throw new GraderFaultException(
                        "the compiler failed: "
                                + StringUtils.abbreviate(compiler.output().strip(), 500),
                        null);
            }
            if (program.includes("format") && errors.needsNewerThan(gcc.version())) {
                throw new CannotRunException(
                        "It was not run: this machine's gcc " + gcc.version()
                                + " is older than the program, which uses std::format. Grade it with a newer gcc first on the PATH, or do without that.");
            }
            return errors;
        }
    }

    private static Compilation fewestErrors(List<String> standards, Function<String, Compilation> compile) {
        Compilation best = compile.apply(standards.get(0));
        for (String standard : standards.subList(1, standards.size())) {
            if (!best.errors.all().isEmpty()) {
                Compilation other = compile.apply(standard);
                best = other.errors.all().size() < best.errors.all().size() ? other : best;
            }
        }
        return best;
    }

    /** Where the grader has to set the local variables itself, an error may be its own doing, as when a jump passes one. It then
     * leaves alone the lines that gcc names, and at last all of them. */
    private Compilation attempt(CProgram program, String standard, Definition answer, Task task) {
        Gcc gcc = Gcc.of(dialect);
        Function<Optional<Predicate<Site>>, Finished> compile = setsLocalsAt -> {
            List<String> units = program.write(
                    folder(),
                    SOURCE_FOLDER,
                    name -> CSignature.call(answer, name, Signature.of(task.type()))
                            .orElseThrow(),
                    setsLocalsAt);
            Finished compiler = Finished.run(confinement()
                    .compiling(
                            folder(),
                            gcc.visible(),
                            gcc.command(dialect, standard, task.watchesFractions(), units, PROGRAM)));
            CompilerErrors.requireNoMishap(compiler);
            return compiler;
        };
        Finished compiler = compile.apply(gcc.zeroesLocals() ? Optional.empty() : Optional.of(site -> true));
        if (!compiler.succeeded() && !gcc.zeroesLocals()) {
            Set<Site> disputed = CompilerErrors.linesNamedIn(compiler.output(), files());
            compiler = compile.apply(Optional.of(site -> !disputed.contains(site)));
            compiler = compiler.succeeded() ? compiler : compile.apply(Optional.empty());
        }
        return new Compilation(
                standard, compiler, CompilerErrors.in(compiler.succeeded() ? "" : compiler.output(), files()));
    }

    /** Whether there is anything new to try. */
    private static boolean adapt(CProgram program, CompilerErrors errors, boolean hasSlip) {
        boolean changed = false;
        for (String name : errors.clashingNames()) {
            changed |= program.rename(name);
        }
        if (changed || hasSlip) {
            return changed;
        }
        if (errors.missesDeclarations() && program.addMoreHeaders()) {
            return true;
        }
        for (CompilerErrors.Complaint each : errors.all()) {
            changed |= each.site().filter(program::leaveOutDeclaration).isPresent();
        }
        return changed;
    }

    private static String note(CProgram program) {
        return program.leftOutSites().isEmpty()
                ? ""
                : "Left out, since it does not compile here and the drawing does without it: "
                        + program.leftOutSites().stream().map(Site::toString).collect(joining(", ")) + ".";
    }

    private String report(CompilerErrors errors, Definition answer, Signature signature) {
        List<CompilerErrors.Complaint> theirs =
                errors.all().stream().filter(each -> !each.inCall()).toList();
        if (theirs.isEmpty()) {
            boolean isUnclosed = BraceMends.surplus(new CFile(answer.file()).code, '{', '}') > 0;
            return isUnclosed
                    ? answer.file().fileName() + ": error: a { is never closed"
                    : error(answer.site(), "the function must be declared as " + declaration(signature));
        }
        return theirs.stream()
                .map(each -> error(
                        each.site().orElse(answer.site()),
                        StringUtils.abbreviate(
                                each.message().replace(CProgram.OWN, "").replace("'rg_", "'"), 300)))
                .distinct()
                .limit(ERRORS_SHOWN)
                .collect(joining("\n"));
    }

    @Override
    protected ProcessBuilder harnessCommand() {
        Gcc gcc = Gcc.of(dialect);
        List<String> command = new ArrayList<>(List.of(
                gcc.runtime().resolve(Gcc.HARNESS).toString(),
                PROGRAM,
                "filter",
                isFilterRequired() ? "required" : "optional"));
        if (dialect == Language.CPP) {
            command.add(gcc.cppLibrary());
        }
        return confinement().reading(folder(), gcc.visible(), command);
    }

    /** Without binutils' addr2line, a message only lacks its line. */
    @Override
    protected Map<Long, Integer> sitesOf(Set<Long> places) {
        List<Long> asked = places.stream().limit(2_000).toList();
        List<String> command = new ArrayList<>(List.of(Gcc.of(dialect).addr2line(), "-e", PROGRAM));
        asked.forEach(place -> command.add(Long.toHexString(place)));
        List<String> lines = Finished.runPatiently(
                        confinement().compiling(folder(), Gcc.of(dialect).visible(), command))
                .output()
                .lines()
                .toList();
        Map<Long, Integer> sites = new HashMap<>();
        for (int i = 0; i < Math.min(asked.size(), lines.size()); i++) {
            Matcher line = SOURCE_LINE.matcher(lines.get(i));
            if (line.find()) {
                sites.put(asked.get(i), Site.encode(Integer.parseInt(line.group(1)), Integer.parseInt(line.group(2))));
            }
        }
        return sites;
    }
}
