package org.rastergrade.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rastergrade.Fixtures;
import org.rastergrade.run.process.Finished;

/** Runs a command line in a JVM of its own, for what depends on the programs that a machine has. */
public final class OwnProcess {
    private OwnProcess() {}

    public static Finished withPath(String path, Object... arguments) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        ProcessBuilder command = new ProcessBuilder(words);
        command.environment().put("PATH", path);
        return Finished.run(command);
    }

    /** A shell script that stands in for a program. */
    public static Path script(Path file, String body) {
        Fixtures.write(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true);
        return file;
    }
}
