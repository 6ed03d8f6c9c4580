package org.rastergrade.run.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Fixtures;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.cli.OwnProcess;
import org.rastergrade.cli.Run;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Status;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.run.Language;
import org.rastergrade.run.Sandbox;
import org.rastergrade.run.process.Confinement;
import org.rastergrade.run.process.Finished;
import org.rastergrade.trace.Ending;

class ConfinementTest {
    @TempDir
    Path folder;

    private static List<Ending> endings(Verdict verdict) {
        assertThat(verdict.feedback().cases()).as(verdict.result().message()).hasSize(2);
        return verdict.feedback().cases().stream()
                .map(each -> each.observation().trace().ending())
                .toList();
    }

    private static String printed(Verdict verdict) {
        assertThat(verdict.result().status()).as(verdict.result().headline()).isEqualTo(Status.PASSED);
        return verdict.feedback().cases().get(0).printed();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            C      | if (x0 == 3) *(int *) 0 = 1;                         | THREW        | segmentation fault
            C      | if (x0 == 3) x0 /= y1 - y0;                          | THREW        | division by zero
            C      | if (x0 == 3) for (;;);                               | STEP_LIMIT   | budget
            C      | if (x0 == 3) for (;;) plot(1, 1);                    | PLOT_LIMIT   | kept drawing
            C      | if (x0 == 3) for (;;) malloc(1 << 20);               | MEMORY_LIMIT | memory
            CPP    | if (x0 == 3) std::vector<int>().at(1);               | THREW        | nothing caught
            CPP    | if (x0 == 3) std::vector<int> all(1 << 30);          | MEMORY_LIMIT | memory
            CPP    | while (x0 == 3) std::vector<int>(2).push_back(1);    | STEP_LIMIT   | budget
            PYTHON | if x0 == 3: [][1]                                    | THREW        | IndexError
            PYTHON | while x0 == 3: pass                                  | STEP_LIMIT   | budget
            PYTHON | while x0 == 3: out.plot(1, 1)                        | PLOT_LIMIT   | kept drawing
            C      | while (x0 == 3) while (1) {}                         | STEP_LIMIT   | budget
            PYTHON | if x0 == 3: bytearray(500 << 20)                     | MEMORY_LIMIT | memory
            """)
    void aCrashOrALimitFailsOnlyItsCaseAndNamesItsLine(
            Language language, String statement, Ending.Kind kind, String words) {
        Verdict verdict = Answers.after(language, language == Language.CPP ? "#include <vector>" : "", statement);
        assertThat(endings(verdict)).extracting(Ending::kind).containsExactly(Ending.Kind.RETURNED, kind);
        assertThat(endings(verdict).get(1).describe()).contains(words).endsWith("line." + language.extension() + ":3");
        assertThat(verdict.result().hiddenFailures()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            C      | if (x0 == 3) draw_line(x0, y0, x1, y1);                   | DEPTH_LIMIT
            C      | char near[4]; if (x0 == 3) memset(near, 7, 4000);         | THREW
            PYTHON | if x0 == 3: __import__('os')._exit(0)                     | THREW
            PYTHON | if x0 == 3: draw_line(x0, y0, x1, y1, out)                | DEPTH_LIMIT
            PYTHON | if x0 == 3: sum(range(10 ** 15))                          | STALLED
            PYTHON | if x0 == 3: __import__('queue').Queue().get()             | STALLED
            PYTHON | if x0 == 3: __import__('os').write(6, bytes(64 * 3))      | THREW
            """)
    void soDoesOneThatLeavesNoLineBehind(Language language, String statement, Ending.Kind kind) {
        Verdict verdict = Answers.after(language, "", statement);
        assertThat(endings(verdict)).extracting(Ending::kind).containsExactly(Ending.Kind.RETURNED, kind);
        assertThat(verdict.result().hiddenFailures()).isEmpty();
    }

    @Test
    void pythonCannotCatchALimitAndGoOn() {
        Verdict verdict =
                Answers.after(Language.PYTHON, "", "while x0 == 3:\n try:\n  while True: pass\n except: pass");
        assertThat(endings(verdict).get(1).kind()).isEqualTo(Ending.Kind.STEP_LIMIT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C      | int calls;                  | static int mine; x0 += calls++ + mine++;
            CPP    | int *calls = new int();     | x0 += (*calls)++;
            C      | int calls[1 << 20];         | x0 += calls[999999]++;
            C      | _Thread_local int calls;    | x0 += calls++;
            C      | int *block;                 | block = malloc(1 << 20); x0 += block[7]++ + (rand() != 1804289383);
            CPP    | int calls;                  | try { throw ++calls; } catch (int thrown) { x0 += thrown - 1; }
            PYTHON | calls = []                  | x0 += len(calls); calls.append(1)
            PYTHON | import math                 | x0 += hasattr(math, 'n'); math.n = 1
            PYTHON | import math                 | x0 += hasattr(math, 'n'); setattr(math, 'n', 1)
            PYTHON | import math                 | x0 += hasattr(math, 'n'); math.__dict__['n'] = 1
            PYTHON | from math import __dict__ as d | x0 += 'n' in d; d['n'] = 1
            PYTHON | import sys                  | x0 += 'mine' in sys.path; sys.path.append('mine')
            PYTHON | pass                        | x0 += hasattr(out, 'n'); type(out).n = 1
            PYTHON | pass                        | g = (n for n in ()).gi_frame.f_builtins['exit'].__self__; x0 += hasattr(g, 'n'); g.n = 1
            C      | #include <sys/mman.h>       | int *kept = mmap((void *) 0x10000000, 8, 3, MAP_PRIVATE + MAP_ANONYMOUS, -1, 0); x0 += kept != (int *) 0x10000000;
            C      | #include <fcntl.h>          | x0 += fcntl(0, F_GETFL) & O_NONBLOCK; fcntl(0, F_SETFL, O_NONBLOCK);
            """)
    void everyCaseHasFreshGlobals(Language language, String head, String statement) {
        assertThat(Answers.after(language, head, statement).result().status()).isEqualTo(Status.PASSED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C      | int unset[9], *heap = malloc(99), most = 2147483647; printf("%d %d %d", unset[8], heap[9], most + 1); | 0 0 -2147483648
            PYTHON | import random, time; print(random.randrange(99), time.time(), end='')                                        | 49 0.0
            """)
    void nothingIsLeftToChance(Language language, String statement, String expected) {
        assertThat(printed(Answers.after(language, "", statement))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PYTHON | import datetime, time | print(datetime.datetime.now(), datetime.date.today(), time.time_ns(), time.strftime('%Y'))
            PYTHON | import random, os     | random.seed(); print(random.random(), random.Random().random(), os.urandom(4), os.getpid())
            CPP    | #include <chrono>     | printf("%ld", (long) std::chrono::system_clock::now().time_since_epoch().count());
            CPP    | #include <random>     | printf("%u", std::random_device()());
            """)
    void clocksAndChanceGiveTheSameInEveryCaseAndRun(Language language, String head, String statement) {
        Verdict verdict = Answers.after(language, head, statement);

        assertThat(printed(verdict))
                .isNotBlank()
                .isEqualTo(verdict.feedback().cases().get(1).printed())
                .isEqualTo(printed(Answers.after(language, head, statement)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PYTHON | from datetime import * | t = datetime.now(); assert all(0 < (datetime.now() - t).microseconds and (datetime.now() - t).seconds < 1 for n in range(99))
            PYTHON | from datetime import * | assert isinstance(datetime.now(), date) and isinstance(datetime.now().date(), date)
            CPP    | #include <chrono>      | using namespace std::chrono; auto t = steady_clock::now(); for (int n = 0; n < 99; n++) if (steady_clock::now() - t > 1s) return;
            """)
    void theGradersClocksDoNotBreakAProgramThatTimesItself(Language language, String head, String statement) {
        assertThat(Answers.after(language, head, statement).result().score()).isEqualTo(10);
    }

    @Test
    void aModuleThatImportsItsNamesakeKeepsNothingThere() {
        Answers.require(Language.PYTHON);
        String source = Answers.line(
                Language.PYTHON,
                "import keyword",
                "x0 += 'mine' in keyword.kwlist; keyword.kwlist.append('mine')\n" + Answers.rightBody(Language.PYTHON));

        assertThat(Fixtures.verdict(Answers.SMALL_EXERCISE, Fixtures.submission("keyword.py", source))
                        .result()
                        .score())
                .isEqualTo(10);
    }

    @Test
    void numpysChanceIsTheSameInEveryRun() {
        String statement = "print(np.random.rand(), np.random.default_rng().random())";
        Verdict verdict = Answers.after(Language.PYTHON, "import numpy as np", statement);
        assumeTrue(verdict.result().score() != null, "numpy is not installed");

        assertThat(printed(verdict))
                .startsWith("0.5488135")
                .isEqualTo(printed(Answers.after(Language.PYTHON, "import numpy as np", statement)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "__import__('os').write(2, bytes(100_000))",
                "__import__('sys').__stderr__.write('x' * 100_000)",
                "__import__('threading').Event().wait(3600)"
            })
    void neitherTheRealErrorStreamNorAPauseStallsAProgram(String statement) {
        assertThat(Answers.after(Language.PYTHON, "", statement).result().score())
                .isEqualTo(10);
    }

    @Test
    void aCanvasThatDoesNotFitIsLeftOutAndNamed() {
        ExerciseResult result = Answers.after(Language.PYTHON, "canvas = [0] * 70_000_000", "canvas[0] = 1")
                .result();

        assertThat(result.score()).isEqualTo(10);
        assertThat(result.message()).contains("more memory than the grader has", "line.py:1");
        assertThat(Answers.after(Language.PYTHON, "canvas = [0] * 70_000_000", "if canvas[0] != 0: return")
                        .result()
                        .score())
                .isNull();
    }

    @Test
    void printingIsCutShortAndCostsNothing() {
        assertThat(printed(Answers.after(Language.C, "", "for (int n = 0; n < 5000; n++) puts(\"chatter\");")))
                .hasSize(8192);
        assertThat(printed(Answers.after(Language.PYTHON, "", "for n in range(5000): print('chatter')")))
                .hasSize(8192);
    }

    @Test
    void neitherTheCompilerNorTheProgramSeesTheInstructorsFiles() {
        Path secret = Fixtures.write(folder.resolve("secret.txt"), "the_hidden_seed");
        for (String head : List.of(
                "#include \"" + secret + "\"",
                "#define FILE_NAME \"" + secret + "\"\n#include FILE_NAME",
                "asm(\".incbin \\\"" + secret + "\\\"\");")) {
            assertThat(Answers.after(Language.C, head, "").result().toString()).doesNotContain("the_hidden_seed");
        }
        assertThat(printed(Answers.after(
                        Language.C, "", "printf(fopen(\"" + secret + "\", \"r\") ? \"open\" : \"closed\");")))
                .isEqualTo("closed");
        assertThat(printed(
                        Answers.after(Language.PYTHON, "import os", "print(os.path.exists('" + secret + "'), end='')")))
                .isEqualTo("False");
    }

    @Test
    void aProgramGetsNoProcessNoSocketAndNoFileToWrite() {
        String inC = "printf(\"%d %d %d\", fork(), socket(AF_UNIX, SOCK_STREAM, 0), fopen(\"mine\", \"w\") != NULL);";
        assertThat(printed(Answers.after(Language.C, "#include <unistd.h>\n#include <sys/socket.h>", inC)))
                .isEqualTo("-1 -1 0");
        for (String call : List.of("os.fork()", "socket.socket(socket.AF_UNIX)", "open('mine', 'w')")) {
            assertThat(endings(Answers.after(Language.PYTHON, "import os, socket", call))
                            .get(0)
                            .detail())
                    .as(call)
                    .startsWith("PermissionError");
        }
    }

    @Test
    void codeThatRunsAsTheProgramIsLoadedIsCountedToo() {
        Verdict verdict = Answers.after(Language.CPP, "struct Spin { Spin() { for (;;); } } spin;", "");
        assertThat(endings(verdict)).extracting(Ending::kind).containsOnly(Ending.Kind.STEP_LIMIT);
    }

    @Test
    void aCompilerThatRunsOutOfRoomIsStopped() {
        ExerciseResult result = Answers.after(Language.C, "char table[1 << 30] = {1};", "x0 += table[5];")
                .result();
        assertThat(result.status()).as(result.message()).isEqualTo(Status.COMPILE_ERROR);
        assertThat(result.message()).contains("could not finish");
    }

    @Test
    void withoutBubblewrapOnlyTheFlagOrAStudentsOwnCheckRunsIt() {
        Answers.require(Language.PYTHON);
        Path answer = Fixtures.write(folder.resolve("class/pia/line.py"), Answers.right(Language.PYTHON));
        Fixtures.write(folder.resolve("class/ada/Line.java"), Fixtures.GOOD);
        List<Object> grade = new ArrayList<>(
                List.of("grade", folder.resolve("class"), "-e", "bresenham-line", "-o", folder.resolve("out")));
        try (Sandbox plain = new Sandbox(false)) {
            Run refused = Run.in(plain, UTF_8, grade.toArray());
            assertThat(refused.exit()).isEqualTo(3);
            assertThat(refused.out()).contains("apt install bubblewrap", Confinement.WAIVER);
            assertThat(Fixtures.results(folder).submissions())
                    .extracting(SubmissionResult::score)
                    .containsExactly(10.0, null);

            grade.add(Confinement.WAIVER);
            assertThat(Run.in(plain, UTF_8, grade.toArray()).succeeded().out()).contains("could read your files");
            assertThat(Fixtures.results(folder).submissions())
                    .extracting(SubmissionResult::score)
                    .containsExactly(10.0, 10.0);

            Run.in(plain, UTF_8, "check", answer, "-e", "bresenham-line").succeeded();
        }
    }

    @ParameterizedTest
    @CsvSource({"C, build-essential", "CPP, build-essential", "PYTHON, python3"})
    void aMissingToolGivesNoScoreAndSaysHowToInstallIt(Language language, String cure) {
        Fixtures.write(folder.resolve("class/pia/line." + language.extension()), Answers.right(language));
        Finished run = OwnProcess.withPath(
                folder.toString(),
                "grade",
                folder + "/class",
                "-e",
                "bresenham-line",
                "-o",
                folder + "/out",
                Confinement.WAIVER);

        assertThat(run.exit()).as(run.output()).isEqualTo(3);
        assertThat(run.output()).contains("apt install " + cure);
        assertThat(Fixtures.results(folder).submissions().get(0).score()).isNull();
    }
}
