package org.rastergrade.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Results;
import org.rastergrade.results.Status;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.workflow.grading.Grader;

class WorkerTest {
    private static final Grader GRADER = new Grader(List.of(Fixtures.exercise(Fixtures.SMALL_EXERCISE)));

    @TempDir
    Path folder;

    private static ExerciseResult grade(Sandbox sandbox) {
        return GRADER.grade(Fixtures.submission("Work.java", Fixtures.GOOD), sandbox)
                .results()
                .get(0);
    }

    @Test
    void aWorkerThatDiesIsReplacedAtNoCostToTheStudent() {
        try (Sandbox sandbox = new Sandbox(false)) {
            ProcessHandle worker = sandbox.worker().handle();
            worker.destroyForcibly();
            worker.onExit().join();

            assertThat(grade(sandbox).status()).isEqualTo(Status.PASSED);
        }
    }

    @Test
    void aFaultOfTheGraderIsNeverAZero() {
        String home = System.getProperty("java.home");
        System.setProperty("java.home", folder.toString());
        try (Sandbox broken = new Sandbox(false)) {
            ExerciseResult result = grade(broken);

            assertThat(result.status()).isEqualTo(Status.GRADER_ERROR);
            assertThat(result.score()).isNull();
        } finally {
            System.setProperty("java.home", home);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aWorkerHasNoEnvironmentAndAScratchFolderThatGoesWithIt() throws IOException {
        Path scratch;
        try (Sandbox sandbox = new Sandbox(false)) {
            Path process = Path.of("/proc/" + sandbox.worker().handle().pid());
            scratch = Files.readSymbolicLink(process.resolve("cwd"));

            assertThat(Files.readString(process.resolve("environ"))).doesNotContain("PATH=", "HOME=");
            assertThat(scratch).isEmptyDirectory();
            assertThat(sandbox.layers()).doesNotContain("bubblewrap");
            assertThat(grade(sandbox).status()).isEqualTo(Status.PASSED);
        }
        assertThat(scratch).doesNotExist();
    }

    @Test
    void insideBubblewrapAWorkerHasNoNetworkAndNoViewOfTheUsersFiles() throws IOException {
        Path secret = Fixtures.write(folder.resolve("grades.txt"), "secret");
        try (Sandbox sandbox = new Sandbox(true)) {
            assertThat(grade(sandbox).status()).isEqualTo(Status.PASSED);
            assumeTrue(sandbox.layers().contains("bubblewrap"), "bubblewrap does not work here");
            long java = sandbox.worker()
                    .handle()
                    .descendants()
                    .filter(each -> each.children().findAny().isEmpty())
                    .findFirst()
                    .orElseThrow()
                    .pid();

            assertThat(Path.of("/proc/" + java + "/root/scratch")).exists();
            assertThat(Path.of("/proc/" + java + "/root" + secret)).doesNotExist();
            assertThat(Files.readSymbolicLink(Path.of("/proc/" + java + "/ns/net"))
                            .toString())
                    .isNotEqualTo(
                            Files.readSymbolicLink(Path.of("/proc/self/ns/net")).toString());
        }
    }

    @Test
    void scoresAreTheSameWithOneWorkerAndWithFourUnderLoad() {
        // The allowance for a single point is 510,000 steps, and a round of this loop is charged 24.
        IntStream.rangeClosed(0, 10)
                .forEach(index -> Fixtures.write(
                        folder.resolve("class/near-limit-" + index + ".java"),
                        Fixtures.line("for (int i = 0; i < " + (21_225 + 5 * index) + "; i++) {}" + Fixtures.CORRECT)));
        Path exercise = Fixtures.write(folder.resolve("lab.yaml"), Fixtures.SMALL_EXERCISE);
        Run.of("grade", folder.resolve("class"), "-e", exercise, "-o", folder.resolve("out"), "--workers", 1)
                .succeeded();
        Results alone = Fixtures.results(folder);

        AtomicBoolean busy = new AtomicBoolean(true);
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .forEach(index -> new Thread(() -> {
                            while (busy.get()) {
                                Thread.onSpinWait();
                            }
                        })
                        .start());
        try {
            Run.of("grade", folder.resolve("class"), "-e", exercise, "-o", folder.resolve("out"), "--workers", 4)
                    .succeeded();
        } finally {
            busy.set(false);
        }

        assertThat(alone.submissions()).extracting(SubmissionResult::score).contains(10.0, 7.5);
        assertThat(Fixtures.results(folder)).isEqualTo(alone);
    }
}
