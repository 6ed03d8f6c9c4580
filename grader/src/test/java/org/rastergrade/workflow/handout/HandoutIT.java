package org.rastergrade.workflow.handout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.rastergrade.Fixtures;

/** The starter project that the packaged jar hands out. */
@DisabledOnOs(OS.WINDOWS)
class HandoutIT extends PackagedJar {
    private Path kit() throws Exception {
        Fixtures.write(
                folder.resolve("lab.yaml"), Fixtures.SMALL_EXERCISE + "class: BresenhamLine\nhidden-seed: 424242\n");
        assertThat(run(JAVA, "-jar", JAR, "handout", "-e", "lab.yaml", "--out", "my kit")
                        .exit())
                .isZero();
        return folder.resolve("my kit");
    }

    @Test
    void aKitHoldsNothingHiddenAndIsAValidSubmission() throws Exception {
        Path kit = kit();
        try (Stream<Path> files = Files.walk(kit)) {
            assertThat(files.filter(file -> Files.isRegularFile(file) && !file.endsWith("rastergrade.jar"))
                            .map(Fixtures::read)
                            .collect(joining()))
                    .contains("Bresenham's algorithm")
                    .doesNotContain("7341", "424242", "secret");
        }
        assertThat(Fixtures.unzip(Files.readAllBytes(kit.resolve("lib/rastergrade.jar"))))
                .allSatisfy((name, content) -> {
                    assertThat(name).doesNotEndWith(".java");
                    assertThat(name.startsWith("exercises/") && content.contains("hidden-seed"))
                            .isFalse();
                });
        assertThat(run(kit.resolve("check")).exit()).isEqualTo(1);

        Fixtures.write(
                kit.resolve("src/main/java/BresenhamLine.java"),
                Fixtures.line("if (x0 > 1000) return;" + Fixtures.CORRECT));
        assertThat(run(kit.resolve("check")).text()).contains("PASSED", "1 hidden case remains");

        Files.move(kit, Files.createDirectory(folder.resolve("class")).resolve("ada"));
        run(JAVA, "-jar", JAR, "grade", "class", "-e", "lab.yaml", "--out", "out");
        assertThat(Fixtures.results(folder).submissions().get(0).score()).isEqualTo(5);
    }

    @Test
    @Timeout(120)
    void watchChecksAgainOnSaveAndItsWorkerDiesWithIt() throws Exception {
        Path kit = kit();
        Process watch = process(kit.resolve("check"), "--watch").start();
        List<ProcessHandle> workers;
        try (BufferedReader out = watch.inputReader(UTF_8)) {
            assertThat(out.lines()
                            .takeWhile(line -> !line.startsWith("Watching"))
                            .toList())
                    .anyMatch(line -> line.contains("FAILED"));
            Fixtures.write(kit.resolve("src/main/java/BresenhamLine.java"), Fixtures.GOOD);
            assertThat(out.lines()
                            .takeWhile(line -> !line.startsWith("Watching"))
                            .toList())
                    .anyMatch(line -> line.contains("PASSED"));
            workers = watch.descendants().toList();
        } finally {
            watch.destroyForcibly();
        }
        assertThat(workers).isNotEmpty();
        // A process that nobody has reaped yet still counts as alive, but has no command any more.
        while (workers.stream().anyMatch(worker -> worker.info().command().isPresent())) {
            Thread.sleep(20);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theScriptWorksUnderAnAccentedPathInThePlainLocale() throws Exception {
        Fixtures.write(kit().resolve("src/main/java/BresenhamLine.java"), Fixtures.GOOD);

        // The shell spells the name, so that this JVM's own locale does not matter.
        Output output = run(
                "sh",
                "-c",
                "to=$(printf '\\303\\234bung'); mv 'my kit' $to; LC_ALL=C $to/check --case point; mv $to back");

        assertThat(output.text()).contains("PASSED", "(3,3)->(3,3)");
    }
}
