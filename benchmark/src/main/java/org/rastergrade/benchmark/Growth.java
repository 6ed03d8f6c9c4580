package org.rastergrade.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Grades each awkward file at one size and at ten times that, to show how the processor time grows. */
public final class Growth {
    private static final int PATIENCE_SECONDS = 60;
    private static final int SAMPLE_MILLIS = 25;
    private static final int SCORE_COLUMN = 2;

    private Growth() {}

    /** The arguments are the launcher and, to measure only some files, the beginnings of their titles. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Files.createTempDirectory(Path.of("benchmark/target"), "growth");
        List<String> wanted = List.of(args).subList(1, args.length);
        for (AwkwardFile file : AwkwardFiles.all()) {
            if (wanted.isEmpty() || wanted.stream().anyMatch(file.title()::startsWith)) {
                System.out.printf(
                        "| %s | %s | %s |%n",
                        file.title(), measure(args[0], file, 1, work), measure(args[0], file, 10, work));
            }
        }
        Measured.run("rm", "-r", work);
    }

    private static String measure(String launcher, AwkwardFile file, int scale, Path work)
            throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(work, "run");
        Path out = folder.resolve("out");
        List<String> command = new ArrayList<>(List.of(launcher, "grade", "--out", out.toString()));
        command.addAll(file.writeTo(folder, scale));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        // A sandbox's processes are not waited for, so the system does not add their time to that of their parent.
        Map<ProcessHandle, Long> millis = new HashMap<>();
        while (!process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
            List<ProcessHandle> running = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                    .toList();
            running.forEach(
                    each -> each.info().totalCpuDuration().ifPresent(time -> millis.put(each, time.toMillis())));
            if (seconds(millis) > PATIENCE_SECONDS) {
                running.forEach(ProcessHandle::destroyForcibly);
                return "stopped after " + PATIENCE_SECONDS + " s";
            }
        }
        String outcome = process.exitValue() == 0 ? "score " + score(out) : "exit code " + process.exitValue();
        return String.format(Locale.ROOT, "%.1f s, %s", seconds(millis), outcome);
    }

    private static double seconds(Map<ProcessHandle, Long> millis) {
        return millis.values().stream().mapToLong(Long::longValue).sum() / 1000.0;
    }

    private static String score(Path out) throws IOException {
        return Files.readAllLines(out.resolve("grades.csv")).get(1).split(",", -1)[SCORE_COLUMN];
    }
}
