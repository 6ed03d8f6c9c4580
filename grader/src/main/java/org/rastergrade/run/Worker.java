package org.rastergrade.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.rastergrade.run.protocol.Replies;
import org.rastergrade.run.protocol.Reply;
import org.rastergrade.run.protocol.Request;
import org.rastergrade.run.protocol.Requests;
import org.rastergrade.support.files.Folders;

/** One worker process, seen from the grader. */
final class Worker implements AutoCloseable {
    /** The worker watches itself. This only catches one that has frozen altogether, which is the grader's fault. */
    private static final long SILENCE_SECONDS = 300;

    private static final int MAX_COMPLAINT = 2_000;

    /** Bubblewrap ends with the thread that started it, so that thread has to live as long as the grader does. */
    private static final ScheduledThreadPoolExecutor KEEPER = keeper();

    private final Path scratch;
    private final Process process;
    private boolean greeted;

    private Worker(Path scratch, Process process) {
        this.scratch = scratch;
        this.process = process;
    }

    private static ScheduledThreadPoolExecutor keeper() {
        ScheduledThreadPoolExecutor keeper = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "worker keeper");
            thread.setDaemon(true);
            return thread;
        });
        keeper.setRemoveOnCancelPolicy(true);
        return keeper;
    }

    /** Returns at once; the worker goes on starting in the background. */
    static Future<Worker> start(Supplier<List<String>> command) {
        return KEEPER.submit(() -> {
            Path scratch = Files.createTempDirectory("rastergrade-worker");
            // An interrupted run never closes its workers.
            scratch.toFile().deleteOnExit();
            ProcessBuilder builder = new ProcessBuilder(command.get()).directory(scratch.toFile());
            builder.environment().clear();
            if (!StandardCharsets.US_ASCII.newEncoder().canEncode(String.join("", builder.command()))) {
                // Without it, the worker could not open its own jar.
                builder.environment().put("LC_ALL", "C.UTF-8");
            }
            try {
                return new Worker(scratch, builder.start());
            } catch (IOException e) {
                Files.delete(scratch);
                throw e;
            }
        });
    }

    void awaitGreeting() throws IOException {
        if (!greeted) {
            receive();
            greeted = true;
        }
    }

    Reply ask(Request request) throws IOException {
        Requests.write(request, process.getOutputStream());
        return receive();
    }

    private Reply receive() throws IOException {
        Future<?> alarm = KEEPER.schedule(process.toHandle()::destroyForcibly, SILENCE_SECONDS, TimeUnit.SECONDS);
        try {
            return Replies.read(process.getInputStream());
        } finally {
            alarm.cancel(false);
        }
    }

    /** What a worker that has failed left on its error stream. */
    String complaint() {
        try {
            process.waitFor(1, TimeUnit.SECONDS);
            InputStream errors = process.getErrorStream();
            return new String(errors.readNBytes(Math.min(errors.available(), MAX_COMPLAINT)), UTF_8).strip();
        } catch (IOException e) {
            return "";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "";
        }
    }

    ProcessHandle handle() {
        return process.toHandle();
    }

    @Override
    public void close() {
        process.destroyForcibly();
        try {
            if (!scratch.toFile().delete()) {
                // Windows holds on to the folder until the process is gone, and a crash leaves its log there.
                process.waitFor(1, TimeUnit.SECONDS);
                Folders.deleteTree(scratch);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
