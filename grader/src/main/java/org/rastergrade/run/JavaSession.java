package org.rastergrade.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rastergrade.run.process.LostProcessException;
import org.rastergrade.run.protocol.Answer;
import org.rastergrade.run.protocol.Build;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.run.protocol.Reply;
import org.rastergrade.run.protocol.Request;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.run.protocol.Target;
import org.rastergrade.support.fault.GraderFaultException;
import org.rastergrade.trace.Ending;

/** One submission's turn in a sandbox's Java worker. */
public final class JavaSession implements Session {
    /** What one submission may waste in the JDK and on new workers, all told, before its remaining cases are given up. */
    private static final int ALLOWANCE_MILLIS = 3_000;

    private static final int CALL_PATIENCE_MILLIS = 1_000;
    private static final int COMPILE_PATIENCE_MILLIS = 2_500;

    /** The compiler gets a millisecond more for so many characters, so that a long source is not held against anyone. */
    private static final int CHARACTERS_PER_MILLI = 25;

    private static final int PATIENCE_AFTER_A_STALL_MILLIS = 400;
    private static final int RESTART_MILLIS = 500;

    private final Sandbox sandbox;
    private final List<SourceFile> sources;
    private @Nullable Worker loaded;
    private @Nullable Target target;
    private List<String> files = List.of();
    private int allowance = ALLOWANCE_MILLIS;
    private boolean stalled;
    private boolean tainted;
    private boolean triedAgain;
    private List<SourceFile> mended = List.of();

    JavaSession(Sandbox sandbox, List<SourceFile> sources) {
        this.sandbox = sandbox;
        this.sources = sources;
    }

    @Override
    public Build build(Task task) {
        return build(task.target());
    }

    public Build build(Target wanted) {
        target = wanted;
        Build build = compile(stalled ? 2 * PATIENCE_AFTER_A_STALL_MILLIS : COMPILE_PATIENCE_MILLIS);
        return loaded == null && forgive() ? compile(COMPILE_PATIENCE_MILLIS) : build;
    }

    /** The first stop may be the machine's doing, so it costs nothing until it has happened again in a new worker. */
    private boolean forgive() {
        if (triedAgain) {
            return false;
        }
        triedAgain = true;
        stalled = false;
        allowance = ALLOWANCE_MILLIS;
        return true;
    }

    private Build compile(int patience) {
        Worker worker = sandbox.worker();
        List<SourceFile> unsent = worker.equals(loaded) ? List.of() : sources;
        loaded = worker;
        int forLength = sources.stream().mapToInt(file -> file.text().length()).sum() / CHARACTERS_PER_MILLI;
        Answer answer = ask(worker, new Request.Compile(unsent, requireNonNull(target), patience + forLength))
                .answer();
        Build build = ((Answer.Compiled) answer).build();
        files = build.files();
        mended = build.mended();
        return build;
    }

    @Override
    public List<String> files() {
        return files;
    }

    @Override
    public List<SourceFile> sources() {
        return SourceFile.replaced(sources, mended);
    }

    @Override
    public Optional<Editor> editor() {
        if (loaded == null) {
            compile(COMPILE_PATIENCE_MILLIS);
        }
        return Optional.ofNullable(loaded).map(worker -> new SessionEditor(this, worker));
    }

    <T> Optional<T> withFiles(List<SourceFile> changed, Function<Runner, T> use) {
        Target same = requireNonNull(target);
        loaded = null;
        try (JavaSession edited = new JavaSession(sandbox, SourceFile.replaced(sources(), changed))) {
            Build build = edited.build(same.withoutMends());
            return build.outcome() == Build.Outcome.READY ? Optional.of(use.apply(edited)) : Optional.empty();
        }
    }

    @Override
    public List<Execution> run(List<Call> calls, List<String> kinds) {
        List<Execution> executions = new ArrayList<>(
                Collections.nCopies(calls.size(), Execution.ended(new Ending(Ending.Kind.NOT_RUN, "", ""), 0)));
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(0, calls.size()).boxed().toList());
        // Even with nothing left, each exercise runs until its own first stall: another's must not cost it anything.
        while (!waiting.isEmpty() && (loaded != null || allowance > 0)) {
            if (loaded == null && compile(COMPILE_PATIENCE_MILLIS).outcome() != Build.Outcome.READY) {
                throw new GraderFaultException("sources that had compiled did not compile again", null);
            }
            int patience = stalled ? PATIENCE_AFTER_A_STALL_MILLIS : CALL_PATIENCE_MILLIS;
            Request.Run request = new Request.Run(
                    waiting.stream().map(calls::get).toList(),
                    patience,
                    Math.max(allowance - RESTART_MILLIS, patience));
            List<Execution> done =
                    ((Answer.Ran) ask(requireNonNull(loaded), request).answer()).executions();
            for (int i = 0; i < done.size(); i++) {
                executions.set(waiting.get(i), done.get(i));
            }
            if (loaded == null && forgive()) {
                waiting.subList(0, done.size() - 1).clear();
                continue;
            }
            String lastKind = kinds.get(waiting.get(done.size() - 1));
            waiting.subList(0, done.size()).clear();
            waiting.sort(Comparator.comparing(index -> kinds.get(index).equals(lastKind)));
        }
        return executions;
    }

    Reply ask(Worker worker, Request request) {
        Reply reply;
        try {
            reply = worker.ask(request);
        } catch (IOException e) {
            String complaint = worker.complaint();
            replaceWorker();
            throw new LostProcessException("a worker died: " + complaint, e);
        }
        allowance -= reply.overtimeMillis();
        tainted = reply.state() == Reply.State.TAINTED;
        if (reply.state() == Reply.State.STALLED) {
            stalled = true;
            allowance -= RESTART_MILLIS;
            replaceWorker();
        }
        return reply;
    }

    private void replaceWorker() {
        loaded = null;
        sandbox.discardWorker();
    }

    @Override
    public void close() {
        if (tainted) {
            replaceWorker();
        }
    }
}
