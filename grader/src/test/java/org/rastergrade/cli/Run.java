package org.rastergrade.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.rastergrade.run.Sandbox;

/** The outcome of a command line, run in this process. */
public record Run(int exit, String out, String err) {
    /** Shared, because a worker takes a second to start. It ends with this JVM. */
    public static final Sandbox SANDBOX = new Sandbox();

    public static Run of(Object... arguments) {
        return in(SANDBOX, UTF_8, arguments);
    }

    public static Run in(Sandbox sandbox, Charset charset, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                new PrintStream(out, true, charset), new PrintStream(err, true, charset), charset, false, false);
        int exit = RasterGradeCommand.run(
                console, sandbox, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(exit, out.toString(charset), err.toString(charset));
    }

    public Run succeeded() {
        assertThat(exit).as(out + err).isZero();
        return this;
    }

    /** The one message of a call that was refused as bad input. */
    public String refusal() {
        assertThat(exit).as(out + err).isEqualTo(2);
        assertThat(err).doesNotContain("\tat ");
        return err;
    }
}
