package org.rastergrade.run.java.worker;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;
import org.rastergrade.run.java.compile.Javac;
import org.rastergrade.run.java.compile.Mender;
import org.rastergrade.run.java.compile.Project;
import org.rastergrade.run.java.compile.WorkingCopy;
import org.rastergrade.run.java.edit.Workbench;
import org.rastergrade.run.java.guard.Program;
import org.rastergrade.run.java.interpret.Interpreter;
import org.rastergrade.run.protocol.Answer;
import org.rastergrade.run.protocol.Build;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.run.protocol.Patience;
import org.rastergrade.run.protocol.Replies;
import org.rastergrade.run.protocol.Reply;
import org.rastergrade.run.protocol.Request;
import org.rastergrade.run.protocol.Requests;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.run.protocol.Target;
import org.rastergrade.trace.Rasterizers;

/** Answers requests on standard input until it closes, which it does when the grader ends in any way. */
public final class WorkerMain {
    /** Room for the deepest recursion that a call is allowed, and for the compiler's own. */
    private static final long STACK_BYTES = 32L << 20;

    private static final String WARM_UP = "import org.rastergrade.spi.*; class W implements LineRasterizer {"
            + " public void drawLine(int a, int b, int c, int d, Plotter p) { p.plot(a, b); } }";

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private final Watchdog watchdog = new Watchdog();
    private final Javac javac = new Javac();
    private @Nullable Project project;
    private List<SourceFile> sources = List.of();
    private Project.@Nullable Built built;
    private String interfaceName = "";
    private @Nullable Workbench workbench;

    private WorkerMain() throws IOException {}

    public static void main(String[] args) {
        // Standard output carries the replies, so nothing else may print there.
        System.setOut(System.err);
        new Thread(null, WorkerMain::serve, "worker", STACK_BYTES).start();
    }

    private static void serve() {
        try {
            new WorkerMain().answerAll(new BufferedInputStream(new FileInputStream(FileDescriptor.in)));
        } catch (EOFException e) {
            System.exit(0);
        } catch (Throwable e) {
            e.printStackTrace(System.err);
            Runtime.getRuntime().halt(1);
        }
    }

    private void answerAll(InputStream in) throws IOException {
        // Loading the compiler is not the first student's doing, so it happens before any watch is kept.
        new Project(javac, List.of(new SourceFile("W.java", WARM_UP)))
                .build(new Target("LineRasterizer", "", List.of()));
        Replies.write(new Reply(Reply.State.FIT, 0, new Answer.Said("ready")), out);
        while (true) {
            Replies.write(answer(Requests.read(in)), out);
        }
    }

    private Reply answer(Request request) throws IOException {
        if (request instanceof Request.Run run) {
            return run(run);
        }
        return request instanceof Request.Compile compile ? compile(compile) : edit(request);
    }

    private Reply edit(Request request) throws IOException {
        watchdog.watch(
                request.patienceMillis(),
                request.patienceMillis(),
                overtime -> giveUp(
                        new Reply(Reply.State.STALLED, 0, new Answer.Said("an edit got stuck in a library call"))));
        try {
            Answer answer;
            if (request instanceof Request.Attempt attempt) {
                answer = new Answer.Attempted(requireNonNull(workbench).attempt(attempt));
            } else if (request instanceof Request.Rewrite rewrite) {
                answer = new Answer.Rewritten(requireNonNull(workbench).rewrite(rewrite.made()));
            } else {
                answer = new Answer.Surveyed(survey().edits());
            }
            return new Reply(state(), 0, answer);
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            String cause =
                    e + " at " + Arrays.stream(e.getStackTrace()).limit(1).toList();
            return new Reply(e instanceof Error ? Reply.State.STALLED : state(), 0, new Answer.Said(cause));
        } finally {
            watchdog.rest();
        }
    }

    private Workbench survey() throws IOException {
        workbench = null;
        List<WorkingCopy> copies = requireNonNull(built).copies();
        Javac.Analysed analysed =
                javac.analyse(copies.stream().map(WorkingCopy::compiled).toList());
        TypeElement rasterizer = analysed.task()
                .getElements()
                .getTypeElement(built.build().className().replace('$', '.'));
        Method method = Rasterizers.method(javac.interfaceNamed(interfaceName).orElseThrow());
        workbench = new Workbench(new Interpreter(analysed.task(), analysed.units(), rasterizer, method), copies);
        return workbench;
    }

    private Reply compile(Request.Compile request) throws IOException {
        watchdog.watch(request.patienceMillis(), request.patienceMillis(), overtime -> giveUp(tooHard(overtime)));
        try {
            boolean otherInterfaces = javac.offer(request.target().ownInterfaces());
            if (otherInterfaces || !request.sources().isEmpty()) {
                project = null;
                built = null;
                sources = request.sources().isEmpty() ? sources : request.sources();
                project = new Project(javac, sources);
            }
            interfaceName = request.target().interfaceName();
            built = requireNonNull(project).build(request.target());
            if (built.program().isEmpty() && request.target().mendsSlips()) {
                // Its tries are counted, and each may take as long as one compilation.
                watchdog.watch(
                        Request.EDITING_PATIENCE_MILLIS,
                        Request.EDITING_PATIENCE_MILLIS,
                        overtime -> giveUp(tooHard(overtime)));
                built = Mender.mend(javac, sources, request.target(), built);
            }
            watchdog.rest();
            return new Reply(state(), 0, new Answer.Compiled(built.build()));
        } catch (IllegalStateException | StackOverflowError | OutOfMemoryError e) {
            // The compiler wraps what it catches.
            if (e instanceof IllegalStateException && !(e.getCause() instanceof VirtualMachineError)) {
                throw e;
            }
            return tooHard(watchdog.rest());
        }
    }

    private static Reply tooHard(int overtime) {
        String message =
                "The compiler could not finish within the grader's limits of time and memory. Simplify very long or deeply nested expressions.";
        return new Reply(
                Reply.State.STALLED,
                overtime,
                new Answer.Compiled(Build.failed(Build.Outcome.COMPILE_ERROR, message, List.of())));
    }

    private Reply run(Request.Run request) {
        Program running = requireNonNull(built).program().orElseThrow();
        List<Execution> done = Collections.synchronizedList(new ArrayList<>());
        watchdog.watch(request.patienceMillis(), request.allowanceMillis(), overtime -> {
            List<Execution> all = new ArrayList<>(done);
            if (all.size() < request.calls().size()) {
                all.add(running.stalled());
            }
            giveUp(new Reply(Reply.State.STALLED, overtime, new Answer.Ran(all)));
        });
        Patience patience = new Patience();
        for (Call call : request.calls()) {
            watchdog.nextJob();
            Execution execution = running.run(patience.grant(call));
            patience.note(call, execution);
            done.add(execution);
        }
        // The next request may be for probes, which a student sees, and this one may have held hidden cases.
        running.forget();
        return new Reply(state(), watchdog.rest(), new Answer.Ran(done));
    }

    private static Reply.State state() {
        return Program.jvmTainted() ? Reply.State.TAINTED : Reply.State.FIT;
    }

    /** No thread can be stopped safely, so the process goes. */
    private void giveUp(Reply reply) {
        try {
            Replies.write(reply, out);
        } catch (IOException e) {
            e.printStackTrace(System.err);
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }
}
