package org.rastergrade.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.OwnProcess;
import org.rastergrade.cli.Run;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.run.harness.Answers;
import org.rastergrade.run.process.Bubblewrap;
import org.rastergrade.run.process.Confinement;

/** A bubblewrap that is installed, but fails in one way or another. All people are invented. */
@EnabledOnOs(OS.LINUX)
class MissingSandboxTest {
    private static final String DENIED = "echo 'bwrap: setting up uid map: Permission denied' >&2; exit 1";

    @TempDir
    Path folder;

    private Run gradeJavaAndPython(String mischief, Object... more) {
        Answers.require(Language.PYTHON);
        Path bubblewrap = OwnProcess.script(
                folder.resolve("bwrap"),
                mischief + "\nexec " + Bubblewrap.find().orElseThrow() + " \"$@\"");
        Fixtures.write(folder.resolve("class/ada/Line.java"), Fixtures.GOOD);
        Fixtures.write(folder.resolve("class/pia/line.py"), Answers.right(Language.PYTHON));
        Path exercise = Fixtures.write(folder.resolve("lab.yaml"), Answers.SMALL_EXERCISE);
        Stream<Object> words = Stream.of("grade", folder.resolve("class"), "-e", exercise, "-o", folder.resolve("out"));
        try (Sandbox sandbox = new Sandbox(Optional.of(bubblewrap))) {
            return Run.in(sandbox, UTF_8, Stream.concat(words, Stream.of(more)).toArray());
        }
    }

    private List<Double> scores() {
        return Fixtures.results(folder).submissions().stream()
                .map(SubmissionResult::score)
                .toList();
    }

    @Test
    void oneWorkerThatIsKilledAtItsStartChangesNothing() {
        gradeJavaAndPython("mkdir " + folder + "/struck 2>/dev/null && kill -9 $$")
                .succeeded();

        assertThat(folder.resolve("struck")).exists();
        assertThat(Fixtures.results(folder).isolation()).contains("bubblewrap");
    }

    @Test
    void workersThatAreAlwaysKilledAreNoReasonToDoWithout() {
        Run run = gradeJavaAndPython("kill -9 $$");

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("signal 9");
    }

    @Test
    void javasNeedForProcDoesNotRefusePythonAndIsTold() {
        Run run = gradeJavaAndPython("case \"$*\" in *--proc*) echo \"bwrap: Can't mount proc\" >&2; exit 1;; esac");

        assertThat(run.succeeded().out()).contains("Java runs without bubblewrap", "Can't mount proc");
        assertThat(scores()).containsExactly(10.0, 10.0);
    }

    @Test
    void aRefusalShowsItsOwnErrorAndTheCure() {
        Run run = gradeJavaAndPython(DENIED);

        assertThat(scores()).containsExactly(10.0, null);
        assertThat(run.out())
                .contains("uid map: Permission denied", "apparmor_restrict_unprivileged_userns=0")
                .doesNotContain("apt install");
        assertThat(run.out().contains(Confinement.AS_NOBODY)).isEqualTo(Confinement.canBecomeNobody());
    }

    @Test
    void rootCanHaveNobodyRunTheCodeOnceTheFilesAreClosedToThatUser() throws IOException {
        assumeTrue(Confinement.canBecomeNobody(), "only root can change users");

        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        assertThat(gradeJavaAndPython(DENIED, Confinement.AS_NOBODY).refusal())
                .contains(folder + "/class", "chmod 700");

        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        assertThat(gradeJavaAndPython(DENIED, Confinement.AS_NOBODY).succeeded().out())
                .contains("ran as the user nobody");
        assertThat(scores()).containsExactly(10.0, 10.0);
    }
}
