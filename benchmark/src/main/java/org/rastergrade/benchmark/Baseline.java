package org.rastergrade.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The usual way: javac, and then the JUnit console launcher, for each student. */
record Baseline(Path work, Path submissions) {
    private static final Path TOOLS = Path.of(System.getProperty("java.home"), "bin");
    private static final String SPI = "src/target/classes";
    private static final String JUNIT = "benchmark/target/junit-platform-console-standalone.jar";

    double secondsFor(int student) {
        Path classes = work.resolve("classes" + student);
        double compiling = Measured.run(
                        TOOLS.resolve("javac"),
                        "-d",
                        classes,
                        "-cp",
                        SPI + File.pathSeparator + JUNIT,
                        InventedClass.file(submissions, student),
                        work.resolve("LineTest.java"))
                .seconds();
        if (!Files.exists(classes.resolve("LineTest.class"))) {
            return compiling;
        }
        return compiling
                + Measured.run(
                                TOOLS.resolve("java"),
                                "-jar",
                                JUNIT,
                                "execute",
                                "-cp",
                                SPI + File.pathSeparator + classes,
                                "-c",
                                "LineTest")
                        .seconds();
    }

    /** Seconds per student, two at a time. Hanging programs are left out, which favours the baseline. */
    double throughput(int students) throws IOException, InterruptedException {
        try (InputStream test = requireNonNull(Baseline.class.getResourceAsStream("LineTest.java.txt"))) {
            Files.copy(test, work.resolve("LineTest.java"));
        }
        return twoAtATime(sample(students), this::secondsFor) / students;
    }

    static double throughput(int students, OtherLanguage language, Path folder) throws InterruptedException {
        return twoAtATime(sample(students), student -> language.compileAndRun(folder, student)) / students;
    }

    private static int[] sample(int students) {
        return IntStream.iterate(0, index -> index + 1)
                .filter(index -> InventedClass.kind(index) != InventedClass.Kind.HANGING)
                .limit(students)
                .toArray();
    }

    /** Seconds for a warm compiler in this process to compile every submission, and do nothing else. */
    double compilingAlone(int students) throws InterruptedException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        ThreadLocal<StandardJavaFileManager> managers =
                ThreadLocal.withInitial(() -> javac.getStandardFileManager(null, null, UTF_8));
        IntConsumer compile = student -> javac.getTask(
                        Writer.nullWriter(),
                        managers.get(),
                        diagnostic -> {},
                        List.of(
                                "-proc:none",
                                "-cp",
                                SPI,
                                "-d",
                                work.resolve("alone" + Thread.currentThread().getName())
                                        .toString()),
                        null,
                        managers.get().getJavaFileObjects(InventedClass.file(submissions, student)))
                .call();
        int[] all = IntStream.range(0, students).toArray();
        twoAtATime(all, compile);
        return twoAtATime(all, compile);
    }

    private static double twoAtATime(int[] students, IntConsumer task) throws InterruptedException {
        ExecutorService threads = Executors.newFixedThreadPool(2);
        long start = System.nanoTime();
        try {
            for (Future<Object> done : threads.invokeAll(Arrays.stream(students)
                    .mapToObj(student -> Executors.callable(() -> task.accept(student)))
                    .toList())) {
                done.get();
            }
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            threads.shutdown();
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
