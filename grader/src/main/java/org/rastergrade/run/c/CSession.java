package org.rastergrade.run.c;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.rastergrade.run.Language;
import org.rastergrade.run.Task;
import org.rastergrade.run.harness.Definition;
import org.rastergrade.run.harness.HarnessSession;
import org.rastergrade.run.harness.Signature;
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
    private static final Pattern OVER_A_LIMIT =
            Pattern.compile("(?i)out of memory|memory exhausted|limit exceeded|Killed signal");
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
        Compiled failure = null;
        for (int attempt = 1; ; attempt++) {
            List<String> units = program.write(
                    folder(),
                    SOURCE_FOLDER,
                    name -> CSignature.call(answer, name, signature).orElseThrow());
            Finished compiler = Finished.run(confinement()
                    .compiling(folder(), gcc.visible(), gcc.command(dialect, task.watchesFractions(), units, PROGRAM)));
            if (compiler.succeeded()) {
                return new Compiled("", note(program), program.paths(), Optional.empty());
            }
            if (OVER_A_LIMIT.matcher(compiler.output()).find()) {
                return new Compiled(
                        "The compiler could not finish. Simplify very large tables, macros or templates.",
                        "",
                        program.paths(),
                        Optional.empty());
            }
            CompilerErrors errors = CompilerErrors.in(compiler.output(), files());
            if (errors.all().stream()
                    .noneMatch(each -> each.site().isPresent()
                            || each.inCall()
                            || each.message().startsWith("undefined"))) {
                throw new GraderFaultException(
                        "the compiler failed: "
                                + StringUtils.abbreviate(compiler.output().strip(), 500),
                        null);
            }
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
            command.add("libstdc++.so.6");
        }
        return confinement().reading(folder(), gcc.visible(), command);
    }

    /** Without binutils' addr2line, a message only lacks its line. */
    @Override
    protected Map<Long, Integer> sitesOf(Set<Long> places) {
        List<Long> asked = places.stream().limit(2_000).toList();
        List<String> command = new ArrayList<>(List.of("addr2line", "-e", PROGRAM));
        asked.forEach(place -> command.add(Long.toHexString(place)));
        List<String> lines = Finished.run(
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
