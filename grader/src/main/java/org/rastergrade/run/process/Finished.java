package org.rastergrade.run.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** A program that has run to its end, with the start of what it printed. */
public record Finished(int exit, String output) {
    private static final int MOST_BYTES = 64 << 10;

    /** Processor time is limited apart from this, which only ends a program that waits for ever. */
    private static final int MOST_SECONDS = 180;

    public static Finished run(ProcessBuilder command) {
        try (Running running = Running.start(command.redirectErrorStream(true))) {
            running.input().close();
            return running.within(MOST_SECONDS, () -> {
                String output = new String(running.output().readNBytes(MOST_BYTES), UTF_8);
                running.output().transferTo(OutputStream.nullOutputStream());
                return new Finished(running.exit(), output);
            });
        } catch (IOException e) {
            return new Finished(-1, String.valueOf(e.getMessage()));
        }
    }

    /** For a program that can be run twice, and whose failure would be remembered: one that is killed gets another turn. */
    public static Finished runPatiently(ProcessBuilder command) {
        Finished first = run(command);
        return first.wasKilled() ? run(command).unlessKilled(command.command().get(0)) : first;
    }

    /** This, if the program came to its own end. */
    public Finished unlessKilled(String name) {
        if (wasKilled()) {
            throw new LostProcessException(name + " was ended from outside (exit " + exit + ")", null);
        }
        return this;
    }

    private boolean wasKilled() {
        return Running.isBySignal(exit);
    }

    public boolean succeeded() {
        return exit == 0;
    }
}
