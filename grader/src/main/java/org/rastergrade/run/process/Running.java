package org.rastergrade.run.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.rastergrade.support.fault.GraderFaultException;

/** A process that is killed when it takes too long, or is no longer needed. */
public final class Running implements AutoCloseable {
    private static final int MAX_COMPLAINT = 2_000;

    /** Java, shells and bubblewrap all report a signal as this plus its number. */
    private static final int FIRST_SIGNAL_EXIT = 128;

    private static final ScheduledThreadPoolExecutor ALARMS = alarms();

    private final Process process;
    private volatile boolean timedOut;

    /** Work that waits for the process. */
    public interface Wait<T> {
        T get() throws IOException;
    }

    private Running(Process process) {
        this.process = process;
    }

    private static ScheduledThreadPoolExecutor alarms() {
        ScheduledThreadPoolExecutor alarms = new ScheduledThreadPoolExecutor(1, daemons("process alarms"));
        alarms.setRemoveOnCancelPolicy(true);
        return alarms;
    }

    /** Makes threads that do not keep the grader from ending. */
    public static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    public static Running start(ProcessBuilder command) throws IOException {
        return new Running(command.start());
    }

    public OutputStream input() {
        return process.getOutputStream();
    }

    public InputStream output() {
        return process.getInputStream();
    }

    public <T> T within(long seconds, Wait<T> work) throws IOException {
        Future<?> alarm = ALARMS.schedule(
                () -> {
                    timedOut = true;
                    process.descendants().forEach(ProcessHandle::destroyForcibly);
                    process.toHandle().destroyForcibly();
                },
                seconds,
                TimeUnit.SECONDS);
        try {
            return work.get();
        } finally {
            alarm.cancel(false);
        }
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    public boolean timedOut() {
        return timedOut;
    }

    /** For a process that has closed its output, or is given up. */
    public int exit() {
        try {
            return process.waitFor(2, TimeUnit.SECONDS) ? process.exitValue() : -1;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GraderFaultException("grading was interrupted", e);
        }
    }

    /** For one that has failed: whether a signal ended it, and not an error of its own. */
    public boolean wasKilled() {
        return timedOut || isBySignal(exit());
    }

    static boolean isBySignal(int exit) {
        return exit > FIRST_SIGNAL_EXIT;
    }

    /** What one that has failed left on its error stream. */
    public String complaint() {
        int exit = exit();
        String ending =
                isBySignal(exit) ? "it was ended by signal " + (exit - FIRST_SIGNAL_EXIT) : "it ended with " + exit;
        try {
            InputStream errors = process.getErrorStream();
            String said = new String(errors.readNBytes(Math.min(errors.available(), MAX_COMPLAINT)), UTF_8).strip();
            return said.isEmpty() ? ending : said;
        } catch (IOException e) {
            return ending;
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
