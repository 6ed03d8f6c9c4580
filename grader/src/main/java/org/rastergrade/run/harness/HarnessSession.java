package org.rastergrade.run.harness;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.IntBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.rastergrade.run.Language;
import org.rastergrade.run.Session;
import org.rastergrade.run.Task;
import org.rastergrade.run.process.CannotRunException;
import org.rastergrade.run.process.Confinement;
import org.rastergrade.run.process.ScratchFolder;
import org.rastergrade.run.process.SystemCallFilter;
import org.rastergrade.run.protocol.Build;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.run.protocol.CompileSlip;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.run.protocol.Mend;
import org.rastergrade.run.protocol.Patience;
import org.rastergrade.run.protocol.Site;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.run.protocol.Workings;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Trace;

/** A session in a language whose answers are functions, and are called by a harness. */
public abstract class HarnessSession implements Session {
    /** Where the sources lie in the work folder, each under its index, so that no student's name for one is a path. */
    protected static final String SOURCE_FOLDER = "source/";

    private static final int MOST_SLIPS = 3;

    /** Each stall takes seconds, so after these the rest of a run is given up. */
    private static final int MOST_STALLS = 3;

    /** It depends on the machine, so it ends the grading and not the cases. */
    private static final Duration LONGEST_RUN = Duration.ofMinutes(5);

    private final Language language;
    private final List<SourceFile> handedIn;
    private final Supplier<Confinement> confinement;
    private List<SourceFile> sources;
    private @Nullable ScratchFolder folder;
    private @Nullable Task task;
    private @Nullable Harness harness;

    /** How an attempt to build went. {@code mend} is a change that may cure its errors. */
    public record Compiled(String errors, String note, List<String> files, Optional<Mend> mend) {}

    protected HarnessSession(Language language, List<SourceFile> sources, Supplier<Confinement> confinement) {
        this.language = language;
        this.confinement = confinement;
        handedIn = sources;
        this.sources = sources;
    }

    protected abstract List<Definition> definitionsIn(SourceFile file);

    protected abstract boolean fits(Definition definition, Signature signature);

    /** The function's head, as a student should write it. */
    protected abstract String declaration(Signature signature);

    /** Leaves in the {@link #folder} what the harness needs. */
    protected abstract Compiled compile(Definition answer, Task task);

    protected abstract ProcessBuilder harnessCommand();

    /** The site of each of a harness's places, or 0 for one outside the student's code. */
    protected abstract Map<Long, Integer> sitesOf(Set<Long> places);

    @Override
    public Build build(Task wanted) {
        task = wanted;
        sources = handedIn;
        List<CompileSlip> slips = new ArrayList<>();
        AnswerFinder.Choice choice = find(wanted);
        if (choice.answer().isEmpty()) {
            return Build.failed(choice.outcome(), choice.message(), List.of());
        }
        Definition answer = choice.answer().get();
        if (choice.misnamed()) {
            slips.add(new CompileSlip(CompileSlip.Kind.SIGNATURE, List.of(answer.site())));
        }
        Compiled first = compileAnew(answer, wanted);
        Compiled last = first;
        while (!last.errors.isEmpty()
                && last.mend.isPresent()
                && wanted.target().mendsSlips()
                && slips.size() < MOST_SLIPS) {
            slips.add(last.mend.get().slip());
            sources = SourceFile.replaced(sources, List.of(last.mend.get().file()));
            last = compileAnew(find(wanted).answer().orElse(answer), wanted);
        }
        if (!last.errors.isEmpty()) {
            return Build.failed(Build.Outcome.COMPILE_ERROR, first.errors, first.files);
        }
        String message = Stream.of(first.errors, choice.message(), last.note)
                .filter(each -> !each.isEmpty())
                .collect(joining("\n"));
        List<SourceFile> mended =
                sources.stream().filter(each -> !handedIn.contains(each)).toList();
        return new Build(Build.Outcome.READY, answer.fullName(), message, last.files, slips, mended);
    }

    private AnswerFinder.Choice find(Task wanted) {
        Signature signature = Signature.of(wanted.type());
        List<SourceFile> own =
                sources.stream().filter(file -> language.owns(file.path())).toList();
        List<Definition> all =
                own.stream().flatMap(file -> definitionsIn(file).stream()).toList();
        return new AnswerFinder(wanted, each -> fits(each, signature), declaration(signature)).among(all, own);
    }

    private Compiled compileAnew(Definition answer, Task wanted) {
        close();
        folder = ScratchFolder.create();
        folder.write("filter", SystemCallFilter.bytes());
        return compile(answer, wanted);
    }

    protected final ScratchFolder folder() {
        return requireNonNull(folder);
    }

    protected final Confinement confinement() {
        return confinement.get();
    }

    /** Other users and careless ones may do without it, since they have the limits of a process. */
    protected final boolean isFilterRequired() {
        return confinement().kind() == Confinement.Kind.BUBBLEWRAP;
    }

    /** Starts the harness of the next run, and gives what it says first. */
    protected final HarnessReply startHarness() {
        harness = new Harness(harnessCommand());
        return harness.greeting();
    }

    /** No process serves two runs, since one may hold hidden cases and the next be shown to the student. */
    @Override
    public List<Execution> run(List<Call> calls, List<String> kinds) {
        Signature signature = Signature.of(requireNonNull(task).type());
        List<HarnessReply> replies = new ArrayList<>();
        List<Execution> executions = new ArrayList<>();
        Patience patience = new Patience();
        long deadline = System.nanoTime() + LONGEST_RUN.toNanos();
        int stalls = 0;
        try {
            for (int i = 0; i < calls.size() && stalls < MOST_STALLS; i++) {
                if (System.nanoTime() - deadline > 0) {
                    throw new CannotRunException(
                            "It has no score: its cases take this machine more than the grader's limit of "
                                    + LONGEST_RUN.toMinutes() + " minutes. Grade it on a quicker one, or by hand.");
                }
                HarnessReply reply = ask(patience.grant(calls.get(i)), signature);
                replies.add(reply);
                executions.add(execution(reply, calls.get(i)));
                patience.note(calls.get(i), executions.get(i));
                stalls += reply.kind() == Ending.Kind.STALLED ? 1 : 0;
            }
        } finally {
            endHarness();
        }
        addSites(replies, executions);
        executions.addAll(Collections.nCopies(
                calls.size() - replies.size(), Execution.ended(new Ending(Ending.Kind.NOT_RUN, "", ""), 0)));
        return executions;
    }

    private HarnessReply ask(Call call, Signature signature) {
        if (harness == null) {
            harness = new Harness(harnessCommand());
        }
        return harness.call(call, signature);
    }

    private Execution execution(HarnessReply reply, Call call) {
        Screen screen = new Screen(reply.strokes(), requireNonNull(task).lines(), call.maxPlots());
        Trace trace = screen.trace(new Ending(reply.kind(), reply.detail(), ""));
        String standIn = screen.reliesOnLines() ? "line()" : reply.standIn();
        return new Execution(
                trace,
                IntBuffer.allocate(0),
                0,
                reply.spent(),
                reply.printed(),
                0,
                new Workings(0, 0, 0, 0, Set.of(), standIn));
    }

    /** Looking places up may take a process, so it is done once for a run. */
    private void addSites(List<HarnessReply> replies, List<Execution> executions) {
        Set<Long> places = new TreeSet<>();
        for (HarnessReply reply : replies) {
            places.addAll(reply.places());
            places.add(reply.fractionPlace());
        }
        places.remove(0L);
        Map<Long, Integer> sites = places.isEmpty() ? Map.of() : sitesOf(places);
        for (int i = 0; i < replies.size() && !sites.isEmpty(); i++) {
            Execution bare = executions.get(i);
            int end = replies.get(i).places().stream()
                    .mapToInt(place -> sites.getOrDefault(place, 0))
                    .filter(site -> site != 0)
                    .findFirst()
                    .orElse(0);
            int fraction = sites.getOrDefault(replies.get(i).fractionPlace(), 0);
            String where = Site.decode(end, files()).map(Site::toString).orElse("");
            executions.set(
                    i,
                    new Execution(
                            bare.trace().endedBy(bare.trace().ending().at(where)),
                            bare.callSites(),
                            0,
                            bare.spent(),
                            bare.printed(),
                            end,
                            new Workings(
                                    0, fraction, 0, 0, Set.of(), bare.workings().standIn())));
        }
    }

    @Override
    public Language language() {
        return language;
    }

    @Override
    public List<String> files() {
        return sources.stream().map(SourceFile::path).toList();
    }

    @Override
    public List<SourceFile> sources() {
        return sources;
    }

    /** An error as a compiler would give it, with the student's own line. */
    protected final String error(Site site, String message) {
        return site + ": error: " + message
                + SourceFile.lineAt(site, sources)
                        .map(line -> "\n    " + StringUtils.abbreviate(line, 200))
                        .orElse("");
    }

    private void endHarness() {
        if (harness != null) {
            harness.close();
            harness = null;
        }
    }

    @Override
    public void close() {
        endHarness();
        if (folder != null) {
            folder.close();
            folder = null;
        }
    }
}
