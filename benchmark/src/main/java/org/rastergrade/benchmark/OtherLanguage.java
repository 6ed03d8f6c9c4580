package org.rastergrade.benchmark;

import java.nio.file.Path;

/** The invented programs in C, C++ and Python, and the usual way to test one. */
enum OtherLanguage {
    C("C", "c"),
    CPP("C++", "cpp"),
    PYTHON("Python", "py");

    private static final String C_PROGRAM = """
            #include <stdbool.h>
            #include <stdlib.h>
            #include "rastergrade.h"
            void draw_line(int x0, int y0, int x1, int y1) {
            %s}
            int main(void) {
            for (int line = 0; line < 200; line++) draw_line(rand() %% 40, rand() %% 40, rand() %% 40, rand() %% 40);
            }
            """;
    private static final String PYTHON_PROGRAM = """
            def draw_line(x0, y0, x1, y1, out):
            %s
            if __name__ == "__main__":
                import random, rastergrade
                for line in range(200):
                    draw_line(*(random.randrange(40) for end in range(4)), rastergrade.Plotter())
            """;

    final String title;
    private final String extension;

    OtherLanguage(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    Path file(Path folder, int index) {
        return folder.resolve("student" + index).resolve("line." + extension);
    }

    /** Takes the statements of an invented Java program. */
    String translated(String java) {
        String plain = java.replace("Math.", "");
        return this == PYTHON
                ? PYTHON_PROGRAM.formatted(indented(plain))
                : C_PROGRAM.formatted(plain.replace("out.", "").replace("boolean", "bool"));
    }

    private static String indented(String java) {
        String lines = java.replaceAll("for \\(int i = 0; i (<=?) run; i\\+\\+\\)", "for i in range(run + (0 $1 0))")
                .replaceAll("if (\\([^()]*\\)) ([^{;]+;)", "if $1 { $2 }")
                .replaceAll("else ([^{;]+;)", "else { $1 }")
                .replaceAll("= ([^=,;?]+) \\? ([^:]+) : ([^,;]+)", "= $2 if $1 else $3")
                .replaceAll(", (?=\\w+ =)", ";")
                .replaceAll("\\b(int|boolean) ", "")
                .replace("true", "True")
                .replace("false", "False")
                .replace("&&", "and")
                .replace("||", "or")
                .replace("{}", "{ pass; }")
                .replace("{", ":\n")
                .replace("}", "\n}\n")
                .replace(";", "\n");
        StringBuilder python = new StringBuilder();
        int depth = 1;
        for (String line :
                lines.lines().map(String::strip).filter(each -> !each.isEmpty()).toList()) {
            if (line.equals("}")) {
                depth--;
            } else {
                python.append(line.indent(4 * depth));
                depth += line.endsWith(":") ? 1 : 0;
            }
        }
        return python.toString();
    }

    /** Compiles one student's program, and runs it once on 200 lines, for at most a second. Nothing is judged. */
    void compileAndRun(Path folder, int index) {
        String script = this == PYTHON
                ? "PYTHONPATH=src/main/python timeout 1 python3 -B \"$1\"; true"
                : (this == C ? "gcc" : "g++")
                        + " -I src/main/c \"$1\" -o \"$1.out\" && timeout 1 \"$1.out\"; rm -f \"$1.out\"";
        Measured.run("sh", "-c", script, "sh", file(folder, index));
    }
}
