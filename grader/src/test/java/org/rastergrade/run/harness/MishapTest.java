package org.rastergrade.run.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Fixtures;
import org.rastergrade.assess.mark.Assessor;
import org.rastergrade.cli.OwnProcess;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.run.Language;
import org.rastergrade.run.Runner;
import org.rastergrade.run.process.Confinement;
import org.rastergrade.run.process.LostProcessException;
import org.rastergrade.run.process.Programs;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.trace.Ending;

/** What goes wrong on the machine is tried again, and then leaves no score. */
@EnabledOnOs(OS.LINUX)
class MishapTest {
    @TempDir
    Path folder;

    /** Grades a right answer with a stand-in for gcc, which first runs {@code mischief} whenever it is given a student's code. */
    private ExerciseResult withCompiler(String mischief) {
        Answers.require(Language.C);
        OwnProcess.script(
                folder.resolve("bin/gcc"),
                "case \"$*\" in *trace-pc*) " + mischief + ";; esac\nexec "
                        + Programs.onPath("gcc").get(0) + " \"$@\"");
        Fixtures.write(folder.resolve("class/pia/line.c"), Answers.right(Language.C));
        Path exercise = Fixtures.write(folder.resolve("lab.yaml"), Answers.SMALL_EXERCISE);
        // Outside the sandbox, the stand-in can remember that it has struck.
        OwnProcess.script(folder.resolve("bin/bwrap"), "exit 1");
        OwnProcess.withPath(
                folder + "/bin:" + System.getenv("PATH"),
                "grade",
                folder + "/class",
                "-e",
                exercise,
                "-o",
                folder + "/out",
                Confinement.WAIVER);
        return Fixtures.results(folder).submissions().get(0).exercises().get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kill -9 $$", "echo 'gcc: fatal error: Killed signal terminated program cc1'; exit 1"})
    void aCompilerThatIsKilledOnceCostsNothing(String death) {
        Path struck = folder.resolve("struck");

        assertThat(withCompiler("if mkdir " + struck + " 2>/dev/null; then " + death + "; fi")
                        .score())
                .isEqualTo(10);
        assertThat(struck).exists();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            kill -15 $$                                                                                 | ended from outside
            echo 'source/0:9:1: fatal error: error writing to -: No space left on device'; exit 1       | No space left
            echo 'source/0:1:1: error: no include path in which to search for stdio.h'; exit 1          | cannot build a correct program
            """)
    void oneThatNeverWorksLeavesNoScore(String mischief, String cause) {
        ExerciseResult result = withCompiler(mischief);

        assertThat(result.score()).isNull();
        assertThat(String.join(" ", result.attention())).contains(cause);
    }

    /** Grades an answer that is busy for a while in each case, and kills its process, or that process's parent, so many times. */
    private static ExerciseResult killed(Language language, String busy, boolean killsParent, int times) {
        Answers.require(language);
        Set<ProcessHandle> spared = ProcessHandle.current().descendants().collect(Collectors.toSet());
        Set<ProcessHandle> victims = ConcurrentHashMap.newKeySet();
        CompletableFuture<ExerciseResult> grading = CompletableFuture.supplyAsync(
                () -> Answers.after(language, "", busy).result());
        while (!grading.isDone() && victims.size() < times) {
            ProcessHandle.current()
                    .descendants()
                    .filter(each -> !spared.contains(each) && !victims.contains(each) && isBusyCall(each))
                    .findFirst()
                    .ifPresent(call -> {
                        victims.add(call);
                        (killsParent ? call.parent().orElseThrow() : call).destroyForcibly();
                    });
        }
        assertThat(victims).hasSize(times);
        return grading.join();
    }

    private static boolean isBusyCall(ProcessHandle process) {
        Optional<String> command = process.info().command();
        return command.filter(name -> name.matches(".*/(harness|python[\\d.]*)"))
                        .isPresent()
                && process.parent().flatMap(parent -> parent.info().command()).equals(command)
                && process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() >= 30;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C      | static char a[1 << 24]; for (int n = 0; n < 200; n++) memset(a, n, sizeof a); | false
            C      | static char a[1 << 24]; for (int n = 0; n < 200; n++) memset(a, n, sizeof a); | true
            PYTHON | sum(range(15_000_000))                                                        | false
            PYTHON | __import__('os'); sum(range(15_000_000))                                      | false
            PYTHON | sum(range(15_000_000))                                                        | true
            """)
    void aCallThatIsKilledIsMadeAgainAndThenLeavesNoScore(Language language, String busy, boolean killsParent) {
        assertThat(killed(language, busy, killsParent, 1).score()).isEqualTo(10);

        ExerciseResult twice = killed(language, busy, killsParent, 2);
        assertThat(twice.score()).isNull();
        assertThat(String.join(" ", twice.attention())).contains("signal 9");
    }

    @Test
    void aProcessThatIsLostDuringTheSearchForMistakesLowersNoScore() {
        Exercise exercise = Fixtures.exercise(Fixtures.SMALL_EXERCISE);
        Runner diesAfterTheCases = new Runner() {
            @Override
            public List<Execution> run(List<Call> calls, List<String> kinds) {
                if (calls.size() != exercise.cases().size()) {
                    throw new LostProcessException("killed", null);
                }
                return Collections.nCopies(calls.size(), Execution.ended(Ending.RETURNED, 0));
            }

            @Override
            public List<String> files() {
                return List.of();
            }
        };

        assertThatThrownBy(() -> new Assessor(exercise).assess(diesAfterTheCases))
                .isInstanceOf(LostProcessException.class);
    }
}
