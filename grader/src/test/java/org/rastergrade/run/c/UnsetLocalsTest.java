package org.rastergrade.run.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.OwnProcess;
import org.rastergrade.run.Language;
import org.rastergrade.run.harness.Answers;
import org.rastergrade.run.process.Finished;
import org.rastergrade.run.process.Programs;

class UnsetLocalsTest {
    /** Each @ is where a value belongs. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "void f(int a, int b) { int dx = g(a, b), k@, *p@, m[2][3]@; unsigned long n@; float r@; }",
                "void f() { for (int i@; i < 9; i++) { Point p@; struct pt q@, *r@; } do { long t@; } while (0); }",
                "void f() { int a[][2] = {{1, 2}, {3, 4}}, b@; { int z@; } if (b) { int c@; } else { int d@; } switch (b) { case 1: { int e@; } } }",
                "int global; struct s { int x, y; }; void f() { struct t { int z; }; enum { A, B }; typedef int n; int i@; }",
                "void f() { static int s; extern int e; int g(int); goto end; return x; else y; a = b, c; /* int c; */ }",
                "struct Line { int x; void draw() const { int k@; } }; namespace n { int y; int f() { int k@; } }"
            })
    void everyLocalWithoutAValueGetsOneAndNothingElseDoes(String marked) {
        String source = marked.replace("@", "");

        assertThat(UnsetLocals.zeroed(source, Language.C, line -> true)).isEqualTo(marked.replace("@", " = {0}"));
        assertThat(UnsetLocals.zeroed(source, Language.CPP, line -> true)).isEqualTo(marked.replace("@", "{}"));
    }

    @Test
    void anArrayOfVariableLengthIsLeftAloneInC() {
        String source = "#define MOST 9\nvoid f(int n) { const int N = 9; int a[n], b[N], c[MOST + 1], k; }";

        assertThat(UnsetLocals.zeroed(source, Language.C, line -> true))
                .contains("a[n], b[N], c[MOST + 1] = {0}, k = {0};");
    }

    @ParameterizedTest
    @CsvSource({"C, gcc", "CPP, g++"})
    void anUnsetCounterIsZeroWithACompilerThatCannotSeeToIt(Language language, String compiler, @TempDir Path folder) {
        Answers.require(language);
        OwnProcess.script(
                folder.resolve("bin/" + compiler),
                "[ \"$1\" = -dumpversion ] && echo 11 || exec "
                        + Programs.onPath(compiler).get(0) + " \"$@\"");
        String head =
                "void soil(void) { int a[99]; for (int i = 0; i < 99; i++) a[i] = 7; } int unset(void) { int k; return k; }";
        Fixtures.write(
                folder.resolve("line." + language.extension()),
                Answers.line(
                        language,
                        head,
                        "soil(); x0 += unset();\ngoto on; int passed; on:;\n" + Answers.rightBody(language)));

        Finished run = OwnProcess.withPath(
                folder + "/bin:" + System.getenv("PATH"),
                "check",
                folder + "/line." + language.extension(),
                "-e",
                "bresenham-line");

        assertThat(run.exit()).as(run.output()).isZero();
    }
}
