package org.rastergrade.run.java.compile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.run.protocol.Build;
import org.rastergrade.run.protocol.CompileSlip;
import org.rastergrade.run.protocol.Mend;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.run.protocol.Target;

/** Puts right up to three small things that keep a submission from compiling. */
public final class Mender {
    private static final int MOST_SLIPS = 3;

    /** Counted, not timed, so that the outcome is the same on every machine. */
    private static final int MOST_BUILDS = 12;

    private static final int MOST_PARSES = 60;

    private final Javac javac;
    private final Target target;
    private final List<SourceFile> handedIn;
    private int builds;
    private int parses;

    private Mender(Javac javac, Target target, List<SourceFile> handedIn) {
        this.javac = javac;
        this.target = target;
        this.handedIn = handedIn;
    }

    /** The mended program, whose build keeps the compiler's first words; or else the failed build as it was. */
    public static Project.Built mend(Javac javac, List<SourceFile> sources, Target target, Project.Built failed)
            throws IOException {
        return new Mender(javac, target, sources)
                .search(sources, failed, List.of(), failed.build().message())
                .orElse(failed);
    }

    private Optional<Project.Built> search(
            List<SourceFile> sources, Project.Built built, List<CompileSlip> slips, String complaint)
            throws IOException {
        if (built.program().isPresent()) {
            List<SourceFile> changed =
                    sources.stream().filter(each -> !handedIn.contains(each)).toList();
            Build mended = new Build(
                    Build.Outcome.READY,
                    built.build().className(),
                    complaint,
                    built.build().files(),
                    slips,
                    changed);
            return Optional.of(new Project.Built(mended, built.program(), built.copies(), List.of()));
        }
        for (Mend mend : slips.size() < MOST_SLIPS ? mends(sources, built) : List.<Mend>of()) {
            if (builds++ >= MOST_BUILDS) {
                break;
            }
            List<SourceFile> next = SourceFile.replaced(sources, List.of(mend.file()));
            List<CompileSlip> more = new ArrayList<>(slips);
            more.add(mend.slip());
            Optional<Project.Built> found = search(next, new Project(javac, next).build(target), more, complaint);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private List<Mend> mends(List<SourceFile> sources, Project.Built built) throws IOException {
        Class<?> type = javac.interfaceNamed(target.interfaceName()).orElseThrow();
        List<Mend> mends = new ArrayList<>();
        for (SourceFile source : sources) {
            boolean blamed =
                    built.errors().stream().anyMatch(error -> error.path().equals(source.path()));
            if (!blamed && !(built.errors().isEmpty() && mayBeMeant(source))) {
                continue;
            }
            Javac.Task parsed = javac.parse(List.of(source));
            if (!parsed.errors.isEmpty()) {
                return furthestFirst(
                        SyntaxMends.of(source, parsed.errors.get(0).position()),
                        parsed.errors.get(0).position());
            }
            DeclarationMends declarations = new DeclarationMends(parsed.files.get(0), type);
            declarations.imports(built.errors()).ifPresent(mends::add);
            declarations
                    .implementations()
                    .filter(mend -> !mend.file().equals(source))
                    .limit(MOST_BUILDS)
                    .forEach(mends::add);
        }
        return mends;
    }

    /** A class that another exercise names must not be made to serve this one. */
    private boolean mayBeMeant(SourceFile source) {
        return source.text().contains("class " + target.className())
                || target.otherNames().stream().noneMatch(name -> source.text().contains("class " + name));
    }

    /** Keeps the mends after which the parser gets beyond the line, and has first those after which it finishes. */
    private List<Mend> furthestFirst(List<Mend> mends, int errorPosition) throws IOException {
        List<Mend> finishing = new ArrayList<>();
        List<Mend> advancing = new ArrayList<>();
        Set<SourceFile> tried = new HashSet<>();
        for (Mend mend : new LinkedHashSet<>(mends)) {
            if (parses++ >= MOST_PARSES) {
                break;
            }
            SourceFile mended = mend.file();
            if (!tried.add(mended)) {
                continue;
            }
            List<CompileError> errors = javac.parse(List.of(mended)).errors;
            if (errors.isEmpty()) {
                finishing.add(mend);
            } else if (errors.get(0).position() > errorPosition + 2 || mends.size() == 1) {
                advancing.add(mend);
            }
        }
        finishing.addAll(advancing);
        return finishing;
    }
}
