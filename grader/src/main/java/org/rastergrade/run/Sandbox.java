package org.rastergrade.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.rastergrade.run.process.Bubblewrap;
import org.rastergrade.run.process.LostProcessException;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.fault.GraderFaultException;

/** A place to run one submission at a time. It keeps a warm worker, and starts another whenever that one is spent. */
public final class Sandbox implements AutoCloseable {
    /** Set this to "off" to run workers without bubblewrap. */
    public static final String BUBBLEWRAP_SWITCH = "RASTERGRADE_BUBBLEWRAP";

    private final Optional<Path> bubblewrap;

    /** Why the Java worker runs outside a bubblewrap that is installed. It needs /proc, which other languages do not. */
    private Optional<String> refusal = Optional.empty();

    private @Nullable Future<Worker> worker;
    private boolean everWorked;

    public Sandbox() {
        this(!"off".equalsIgnoreCase(System.getenv(BUBBLEWRAP_SWITCH)));
    }

    public Sandbox(boolean tryBubblewrap) {
        this(tryBubblewrap ? Bubblewrap.find() : Optional.empty());
    }

    public Sandbox(Optional<Path> bubblewrap) {
        this.bubblewrap = bubblewrap;
    }

    /** Starts the worker now, so that it warms up while the caller does something else. */
    public Sandbox warmUp() {
        Optional<Path> wrapper = wrapsWorker() ? bubblewrap : Optional.empty();
        if (worker == null) {
            worker = Worker.start(
                    () -> wrapper.map(WorkerCommand::insideBubblewrap).orElseGet(WorkerCommand::plain));
        }
        return this;
    }

    /** Waits for the worker, so that a machine that cannot grade says so once and not for every student. */
    public void requireWorking() {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new BadInputException("this Java (" + System.getProperty("java.home")
                    + ") has no compiler. Install a JDK, version 17 or newer, and point JAVA_HOME at it.");
        }
        worker();
    }

    /** Where it is installed and not switched off. */
    public Optional<Path> bubblewrap() {
        return bubblewrap;
    }

    private boolean wrapsWorker() {
        return bubblewrap.isPresent() && refusal.isEmpty();
    }

    /** What the instructor has to be told, if Java has lost a layer of isolation. */
    public Optional<String> notice() {
        return refusal.map(complaint -> "Java runs without bubblewrap, which could not start its worker. "
                + Bubblewrap.explain(complaint) + " Java's other layers of isolation are on.");
    }

    /** The layers of isolation that are on. */
    public List<String> layers() {
        List<String> layers = new ArrayList<>(List.of("allow-list", "counted limits", "worker process"));
        if (wrapsWorker()) {
            layers.add("bubblewrap");
        }
        return layers;
    }

    public JavaSession open(List<SourceFile> sources) {
        return new JavaSession(this, sources);
    }

    Worker worker() {
        return worker(1);
    }

    /** One start may fail by mishap. Bubblewrap is given up only when it has twice refused, and has never worked. */
    private Worker worker(int secondChances) {
        Worker started = await(requireNonNull(warmUp().worker));
        try {
            started.awaitGreeting();
            everWorked = true;
            return started;
        } catch (IOException e) {
            String complaint = started.complaint();
            boolean wasKilled = started.wasKilled();
            discardWorker();
            if (secondChances > 0) {
                return worker(secondChances - 1);
            }
            if (wrapsWorker() && !everWorked && !wasKilled) {
                refusal = Optional.of(complaint);
                return worker();
            }
            throw new LostProcessException("a worker did not start: " + complaint, e);
        }
    }

    private Worker await(Future<Worker> starting) {
        try {
            return starting.get();
        } catch (ExecutionException e) {
            worker = null;
            throw new GraderFaultException("a worker could not be started: " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GraderFaultException("grading was interrupted", e);
        }
    }

    void discardWorker() {
        if (worker != null) {
            await(worker).close();
            worker = null;
        }
    }

    @Override
    public void close() {
        discardWorker();
    }
}
