package org.rastergrade.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A command's wall time, and the most memory that it and its children held at once. */
record Measured(double seconds, long megabytes) {
    private static final int SAMPLE_MILLIS = 250;
    private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+) kB");

    /** Exit code 1 is a student's failure, and any higher one spoils the measurement. */
    static Measured run(Object... command) {
        List<String> words = Stream.of(command).map(String::valueOf).toList();
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(words)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            long peak = 0;
            while (!process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
                peak = Math.max(
                        peak,
                        Stream.concat(Stream.of(process.toHandle()), process.descendants())
                                .mapToLong(Measured::kilobytes)
                                .sum());
            }
            if (process.exitValue() > 1) {
                throw new IllegalStateException(words + " ended with " + process.exitValue());
            }
            return new Measured((System.nanoTime() - start) / 1e9, peak / 1024);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static long kilobytes(ProcessHandle process) {
        try {
            Matcher resident = RESIDENT.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return resident.find() ? Long.parseLong(resident.group(1)) : 0;
        } catch (IOException e) {
            return 0;
        }
    }

    static double median(int runs, DoubleSupplier measurement) {
        return DoubleStream.generate(measurement).limit(runs).sorted().toArray()[runs / 2];
    }
}
