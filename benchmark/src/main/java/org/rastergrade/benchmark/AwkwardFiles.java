package org.rastergrade.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.rastergrade.benchmark.AwkwardFile.Role;

/** Files in the shapes that make a careless reader slow. At scale 10, each is near a limit of the grader. */
final class AwkwardFiles {
    private static final int BYTES_PER_SCALE = 45_000;

    private static final String STATEMENTS = """
            int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), sx = x1 < x0 ? -1 : 1, sy = y1 < y0 ? -1 : 1;
            int run = dx < dy ? dy : dx, rise = dx < dy ? dx : dy, p = 2 * rise - run;
            out.plot(x0, y0);
            for (int i = 0; i < run; i++) {
            out.decision(p);
            if (p >= 0 || dx >= dy) x0 += sx;
            if (p >= 0 || dx < dy) y0 += sy;
            if (p >= 0) p -= 2 * run;
            p += 2 * rise;
            out.plot(x0, y0);
            }
            """;
    private static final String JAVA = """
            import org.rastergrade.spi.*;
            public class BresenhamLine implements LineRasterizer {
            public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
            %s}
            """.formatted(STATEMENTS);
    private static final String C = OtherLanguage.C.translated(STATEMENTS);
    private static final String PYTHON = OtherLanguage.PYTHON.translated(STATEMENTS);
    private static final String TABLE =
            "From (9,18) to (14,22)\nk,p,x,y\n0,3,10,19\n1,1,11,20\n2,-1,12,20\n3,7,13,21\n4,5,14,22\n\n";

    private AwkwardFiles() {}

    static List<AwkwardFile> all() {
        List<AwkwardFile> all = new ArrayList<>(java());
        all.addAll(c());
        all.addAll(python());
        all.addAll(containers());
        all.addAll(tables());
        all.addAll(gradebooks());
        return all;
    }

    private static List<AwkwardFile> java() {
        String name = "BresenhamLine.java";
        return List.of(
                program("Java, the answer alone", name, JAVA + "}", "", ""),
                program("Java, tiny methods", name, JAVA, "int f$1() { return 1; }\n", "}"),
                program("Java, tiny classes", name, JAVA + "}\n", "class C$1 extends Object {}\n", ""),
                program("Java, one long line", name, JAVA + "int a; /*", "remark ", "*/ int b; }"),
                program("Java, pasted spaces", name, JAVA, "\u00A0\u00A0int f$1;\n", "}"),
                program("Java, a missing brace", name, JAVA + "void g() {\n", "int f$1;\n", "}"),
                program("Java, surplus brackets", name, JAVA + "int a = 1", ")", ";}"),
                program("Java, an error in every method", name, JAVA, "int f$1() { return lost; }\n", "}"),
                program(
                        "Java, a chain of calls and an unused error",
                        name,
                        JAVA.replace("int dx", "if (out == null) last(); int dx") + "Lost unused; void f0() {}\n",
                        "void f$1() { f$0(); }\n",
                        "void last() { f$0(); } }"),
                program("Java, deep nesting", name, JAVA + "int a = ", "(", "1; }"));
    }

    private static List<AwkwardFile> c() {
        String callsFirst = "void f0(void);\n" + C.replace("int dx", "f0(); int dx");
        return List.of(
                program("C, the answer alone", "line.c", C, "", ""),
                program("C, tiny functions", "line.c", C, "int f$1() { return 1; }\n", ""),
                program(
                        "C, a chain of calls",
                        "line.c",
                        callsFirst,
                        "void f$1(); void f$0() { if (0) f$1(); }\n",
                        "void f$0() {}"),
                program("C, one long line", "line.c", C + "int a; /*", "remark ", "*/ int b;"),
                program("C, one long declaration", "line.c", C + "int a[] = {0}", ", a$1[] = {1}", ";"),
                program("C, pasted spaces", "line.c", C, "\u00A0\u00A0int v$1;\n", ""),
                program("C, a missing brace", "line.c", C + "void g() {\n", "int v$1;\n", ""),
                program("C, an error in every line", "line.c", C, "lost v$1;\n", ""),
                program("C, comments that never end", "line.c", C, "/* a\n", ""),
                program("C, deep nesting", "line.c", C + "void g() ", "{", ""),
                program("C++, tiny classes", "line.cpp", C, "struct S$1 { int a; };\n", ""));
    }

    private static List<AwkwardFile> python() {
        return List.of(
                program("Python, the answer alone", "line.py", PYTHON, "", ""),
                program("Python, tiny functions", "line.py", PYTHON, "def f$1(): return 1\n", ""),
                program("Python, one long line", "line.py", PYTHON + "a = '", "\\'", "\n"),
                program("Python, pasted spaces", "line.py", PYTHON, "a$1\u00A0=\u00A01\n", ""),
                program("Python, a missing colon", "line.py", PYTHON, "def f$1(): return 1\n", "def g()\n    pass\n"));
    }

    private static List<AwkwardFile> containers() {
        return List.of(
                program("text, tiny classes", "answer.txt", JAVA + "}\n", "class C$1 {}\n", ""),
                program("text, comments that never end", "answer.txt", JAVA + "}\n", "/* a\n", ""),
                program("text, one long line", "answer.txt", JAVA + "}\n\"", "\\\"", ""),
                new AwkwardFile(
                        "text, in an old code page",
                        Role.PROGRAM,
                        "answer.txt",
                        scale -> filled(JAVA + "}\n", "// Gr\u00F6\u00DFe $1\n", "", scale)
                                .getBytes(ISO_8859_1)),
                new AwkwardFile(
                        "zip, 19,000 and 190,000 pictures",
                        Role.PROGRAM,
                        "lab.zip",
                        scale -> zip("$1.png", "", 19_000 * scale)),
                new AwkwardFile(
                        "zip, 49 and 490 sources",
                        Role.PROGRAM,
                        "lab.zip",
                        scale -> zip("C$1.java", "class C$1 {}", 49 * scale)));
    }

    private static List<AwkwardFile> tables() {
        return List.of(
                table("table, one with a title", "table.csv", scale -> TABLE),
                table("table, 3 and 30 without titles", "table.csv", scale -> untitled(3 * scale)),
                table("table, 39 and 390 without titles", "table.csv", scale -> untitled(39 * scale)),
                table("table, 190 and 1,900 rows", "table.csv", scale -> repeated("$0,3,$1,19\n", 190 * scale)),
                table("table, one long line", "table.csv", scale -> filled(TABLE, "1,", "", scale)),
                table(
                        "table, in a page",
                        "table.html",
                        scale -> filled("<table>", "<tr><td>$0<td>3<td>$1<td>19</tr>\n", "</table>", scale)),
                new AwkwardFile(
                        "table, 50 and 500 rows in .xlsx",
                        Role.TABLE,
                        "table.xlsx",
                        scale -> InventedWorkbooks.excel(repeated("$0,3,$1,19\n", 50 * scale))));
    }

    private static List<AwkwardFile> gradebooks() {
        return List.of(
                gradebook("csv", scale -> classList(scale).getBytes(UTF_8)),
                gradebook("xlsx", scale -> InventedWorkbooks.excel(classList(scale))),
                gradebook("ods", scale -> InventedWorkbooks.openDocument(classList(scale))));
    }

    private static AwkwardFile program(String title, String name, String start, String unit, String end) {
        return new AwkwardFile(
                title,
                Role.PROGRAM,
                name,
                scale -> filled(start, unit, end, scale).getBytes(UTF_8));
    }

    private static AwkwardFile table(String title, String name, IntFunction<String> text) {
        return new AwkwardFile(
                title, Role.TABLE, name, scale -> text.apply(scale).getBytes(UTF_8));
    }

    private static AwkwardFile gradebook(String extension, IntFunction<byte[]> content) {
        return new AwkwardFile(
                "gradebook, 9,000 and 90,000 rows in ." + extension, Role.GRADEBOOK, "class." + extension, content);
    }

    private static String classList(int scale) {
        return "id,name,grade\n" + repeated("student$0,Invented $0,0\n", 9_000 * scale);
    }

    private static String untitled(int count) {
        return repeated("k,p,x,y\n0,-$1,$0,19\n1,0,$1,20\n2,1,2,21\n\n", count);
    }

    private static byte[] zip(String name, String content, int count) {
        Map<String, String> files = new HashMap<>(Map.of("BresenhamLine.java", JAVA + "}"));
        for (int index = 0; index < count; index++) {
            files.put(numbered(name, index), numbered(content, index));
        }
        return InventedWorkbooks.zip(files);
    }

    private static String filled(String start, String unit, String end, int scale) {
        StringBuilder text = new StringBuilder(start);
        int index = 0;
        for (int bytes = 0; !unit.isEmpty() && bytes < BYTES_PER_SCALE * scale; index++) {
            String next = numbered(unit, index);
            text.append(next);
            bytes += next.getBytes(UTF_8).length;
        }
        return text + numbered(end, index);
    }

    private static String repeated(String unit, int count) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < count; index++) {
            text.append(numbered(unit, index));
        }
        return text.toString();
    }

    /** $0 stands for the index, and $1 for the one after it. */
    private static String numbered(String unit, int index) {
        return unit.replace("$0", String.valueOf(index)).replace("$1", String.valueOf(index + 1));
    }
}
