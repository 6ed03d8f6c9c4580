package org.rastergrade.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.rastergrade.output.text.Terminal;
import org.rastergrade.results.ResultsFile;

/**
 * The standard streams, and what can be done with them.
 *
 * @param interactive whether a person is watching
 */
record Console(PrintStream out, PrintStream err, Charset charset, boolean interactive, boolean colour) {
    static Console ofSystem() {
        boolean interactive = isTerminal();
        String named = System.getProperty(
                "stdout.encoding",
                System.getProperty("sun.stdout.encoding", System.getProperty("native.encoding", "UTF-8")));
        Charset charset = Charset.isSupported(named) ? Charset.forName(named) : StandardCharsets.US_ASCII;
        Map<String, String> environment = System.getenv();
        // The old Windows console prints escape codes as they are.
        boolean understands = File.separatorChar == '/'
                ? !"dumb".equals(environment.get("TERM"))
                : environment.containsKey("WT_SESSION");
        return new Console(
                new PrintStream(
                        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), interactive, charset),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, charset),
                charset,
                interactive,
                interactive
                        && understands
                        && environment.getOrDefault("NO_COLOR", "").isEmpty());
    }

    /** Some newer JDKs have a console even when output is piped, and then say which it is. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    Terminal terminal() {
        return new Terminal(out::println, colour, charset.equals(UTF_8));
    }

    Terminal errors() {
        return new Terminal(err::println, false, charset.equals(UTF_8));
    }

    /** JSON is UTF-8, whatever the console is. */
    void json(Object value) {
        try {
            ResultsFile.write(value, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
