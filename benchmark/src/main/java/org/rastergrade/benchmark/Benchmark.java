package org.rastergrade.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Locale;

/** Measures everything in one run, so that the ratios hold for one machine in one state. */
public final class Benchmark {
    private static final int CLASS = 1_000;
    private static final int HUGE_CLASS = 10_000;
    private static final int BASELINE_SAMPLE = 24;
    private static final int RUNS = 3;
    private static final int SHORT_RUNS = 9;
    private static final String LAUNCHER = "./rastergrade";

    private Benchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Files.createTempDirectory(Path.of("benchmark/target"), "run");
        Path small = InventedClass.write(work.resolve("small"), CLASS);
        Path huge = InventedClass.write(work.resolve("huge"), HUGE_CLASS);
        Baseline baseline = new Baseline(work, small);
        print("JDK %s, %d processors", Runtime.version(), Runtime.getRuntime().availableProcessors());

        double perStudent = baseline.throughput(BASELINE_SAMPLE);
        double alone = Measured.median(SHORT_RUNS, () -> baseline.secondsFor(0));
        print("baseline, two at a time:   %.2f s per student", perStudent);
        print("baseline, one student:     %.2f s", alone);

        double grading = Measured.median(RUNS, () -> grade(small, work).seconds());
        print(
                "grade, 1,000 submissions:  %.2f s, %.0f times the baseline's throughput",
                grading, perStudent * CLASS / grading);
        Measured large = grade(huge, work);
        print(
                "grade, 10,000 submissions: %.1f s, %.1f times that of 1,000; %d MB in all processes",
                large.seconds(), large.seconds() / grading, large.megabytes());

        Path own = InventedClass.file(small, 0);
        double check = Measured.median(
                SHORT_RUNS,
                () -> Measured.run(LAUNCHER, "check", own, "--exercise", "bresenham-line")
                        .seconds());
        print("check, cold:               %.2f s, %.2f of the baseline for one student", check, check / alone);
        Path wrong = InventedClass.file(small, InventedClass.first(InventedClass.Kind.WRONG));
        double failing = Measured.median(
                SHORT_RUNS,
                () -> Measured.run(LAUNCHER, "check", wrong, "--exercise", "bresenham-line")
                        .seconds());
        print("check, cold, failing:      %.2f s, %.2f of the baseline for one student", failing, failing / alone);
        print("check --watch, per save:   %.0f ms", 1000 * watch(own));
        print(
                "validate exercises:        %.1f s",
                Measured.run(LAUNCHER, "validate", "exercises").seconds());
        print("compiling 1,000 alone:     %.2f s, in a warm process, two at a time", baseline.compilingAlone(CLASS));
        for (OtherLanguage language : OtherLanguage.values()) {
            Path folder = InventedClass.write(work.resolve(language.name()), CLASS, language);
            print(
                    "grade, 1,000 in %-10s %.1f s; compiling and running each once takes %.1f s",
                    language.title + ":",
                    grade(folder, work).seconds(),
                    CLASS * Baseline.throughput(BASELINE_SAMPLE, language, folder));
        }
        Measured.run("rm", "-r", work);
    }

    private static Measured grade(Path submissions, Path work) {
        return Measured.run(
                LAUNCHER,
                "grade",
                submissions,
                "--exercise",
                "bresenham-line",
                "--out",
                work.resolve("out" + System.nanoTime()));
    }

    /** The median time from a save to the end of its report. */
    private static double watch(Path source) throws IOException {
        Process process = new ProcessBuilder(
                        LAUNCHER, "check", source.toString(), "--exercise", "bresenham-line", "--watch")
                .redirectErrorStream(true)
                .start();
        try (BufferedReader out = process.inputReader(UTF_8)) {
            double[] seconds = new double[SHORT_RUNS];
            awaitReport(out);
            for (int save = 0; save < seconds.length; save++) {
                long start = System.nanoTime();
                Files.writeString(source, "// saved\n", StandardOpenOption.APPEND);
                awaitReport(out);
                seconds[save] = (System.nanoTime() - start) / 1e9;
            }
            Arrays.sort(seconds);
            return seconds[seconds.length / 2];
        } finally {
            process.destroy();
        }
    }

    private static void awaitReport(BufferedReader out) throws IOException {
        if (out.lines().noneMatch(line -> line.startsWith("Watching"))) {
            throw new IOException("check --watch ended");
        }
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
