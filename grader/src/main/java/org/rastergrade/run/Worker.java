package org.rastergrade.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.rastergrade.run.process.Running;
import org.rastergrade.run.process.ScratchFolder;
import org.rastergrade.run.protocol.Replies;
import org.rastergrade.run.protocol.Reply;
import org.rastergrade.run.protocol.Request;
import org.rastergrade.run.protocol.Requests;

/** One worker process, seen from the grader. */
final class Worker implements AutoCloseable {
    /** The worker watches itself. This only catches one that has frozen altogether, which is the grader's fault. */
    private static final long SILENCE_SECONDS = 300;

    /** Bubblewrap ends with the thread that started it, so that thread has to live as long as the grader does. */
    private static final ExecutorService KEEPER = Executors.newSingleThreadExecutor(Running.daemons("worker keeper"));

    private final ScratchFolder scratch;
    private final Running process;
    private boolean greeted;

    private Worker(ScratchFolder scratch, Running process) {
        this.scratch = scratch;
        this.process = process;
    }

    /** Returns at once; the worker goes on starting in the background. */
    static Future<Worker> start(Supplier<List<String>> command) {
        return KEEPER.submit(() -> {
            ScratchFolder scratch = ScratchFolder.create();
            ProcessBuilder builder =
                    new ProcessBuilder(command.get()).directory(scratch.path().toFile());
            builder.environment().clear();
            if (!StandardCharsets.US_ASCII.newEncoder().canEncode(String.join("", builder.command()))) {
                // Without it, the worker could not open its own jar.
                builder.environment().put("LC_ALL", "C.UTF-8");
            }
            try {
                return new Worker(scratch, Running.start(builder));
            } catch (IOException e) {
                scratch.close();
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
        Requests.write(request, process.input());
        return receive();
    }

    private Reply receive() throws IOException {
        return process.within(SILENCE_SECONDS, () -> Replies.read(process.output()));
    }

    String complaint() {
        return process.complaint();
    }

    boolean wasKilled() {
        return process.wasKilled();
    }

    ProcessHandle handle() {
        return process.handle();
    }

    @Override
    public void close() {
        process.close();
        if (!scratch.path().toFile().delete()) {
            // Windows holds on to the folder until the process is gone, and a crash leaves its log there.
            process.exit();
        }
        scratch.close();
    }
}
