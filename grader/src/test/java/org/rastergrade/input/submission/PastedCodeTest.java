package org.rastergrade.input.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rastergrade.Fixtures.GOOD;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Fixtures;
import org.rastergrade.results.Status;
import org.rastergrade.run.protocol.SourceFile;

class PastedCodeTest {
    private static final String ESCAPED = GOOD.replace("&", "&amp;").replace("<", "&lt;");
    private static final String CIRCLE = "class Circle implements CircleRasterizer {}\n";

    private static Sources read(Object... namesAndContents) throws Exception {
        return Sources.read(Fixtures.submission(namesAndContents));
    }

    static Stream<Arguments> pasted() {
        String paragraphs = "<p>" + ESCAPED.replace("; ", ";&nbsp;").replace("\n", "</p>\n<p>") + "</p>";
        return Stream.of(
                Arguments.of("Line.txt", GOOD),
                Arguments.of("BresenhamLine", GOOD),
                Arguments.of("answer.txt", "Here's my class, from src/*.java:\n\n" + GOOD + "\nIt prints {1, 2}."),
                Arguments.of("lab.md", "# Lab\n```java\n" + GOOD + "```\nUse:\n```\nclass Demo { ...\n```\n"),
                Arguments.of("lab.md", "~~~\n" + GOOD.replace("\npublic class", "\n~~~\nThen:\n~~~\npublic class")),
                Arguments.of("text.html", "<h1>Lab: Ada</h1><pre><code>" + ESCAPED + "</code></pre>"),
                Arguments.of("onlinetext.html", "<p>Dear teacher,</p><p>// mine</p>" + paragraphs),
                Arguments.of("text.html", "<div><span>// mine</span><br>" + ESCAPED.replace("\n", "<br />\n")),
                Arguments.of("lab.zip", Fixtures.zip("lab/Line.txt", GOOD)),
                Arguments.of("lab", Fixtures.zip("Line.java", GOOD)));
    }

    @ParameterizedTest
    @MethodSource("pasted")
    void isGraded(String name, Object content) {
        assertThat(Fixtures.verdict("bresenham-line", Fixtures.submission(name, content))
                        .result()
                        .status())
                .isEqualTo(Status.PASSED);
    }

    @Test
    void keepsItsLineNumbersAndOnlyAWholeFileIsStored() throws Exception {
        Sources fenced = read("lab.md", "# Lab\n```java\nimport a.B;\n\nclass A {\n}\n```\n");
        Sources whole = read("A.txt", "// mine\r\nclass A {\r\n}\r\nclass B {}\r\n");

        assertThat(fenced.files()).containsExactly(new SourceFile("lab.md", "\n\nimport a.B;\n\nclass A {\n}\n"));
        assertThat(fenced.stored("lab.md")).isEmpty();
        assertThat(whole.stored("A.txt")).contains("// mine\r\nclass A {\r\n}\r\nclass B {}\r\n");
    }

    @Test
    void neverStandsInForAJavaFileNorCompetesWithOne() throws Exception {
        Sources sources = read(
                "Mine.java",
                "class Mine implements LineRasterizer { Point p; }",
                "BresenhamLine.txt",
                GOOD,
                "text.html",
                "<pre>class mine {}</pre>",
                "README.md",
                "```\nclass Point {}\n```");

        assertThat(sources.files()).extracting(SourceFile::path).containsExactly("Mine.java");
        assertThat(sources.unreadFiles())
                .containsExactly(
                        "The code in BresenhamLine.txt was not graded, since Mine.java goes before it.",
                        "The code in text.html was not graded, since Mine.java goes before it.");
        assertThat(sources.notes()).anyMatch(note -> note.contains("README.md"));
    }

    @Test
    void aLaterUploadDoesNotChangeThat() throws Exception {
        Submission first = Fixtures.submission("Line.java", GOOD);
        Submission both = new Submission(
                first.identity(), Fixtures.entries("Line.txt", Fixtures.EMPTY), List.of(first.entries()), List.of());

        assertThat(Sources.read(both).files()).extracting(SourceFile::path).containsExactly("Line.java");
    }

    @Test
    void answersAnotherExerciseBesideAJavaFile() throws Exception {
        Sources sources = read("Line.java", GOOD, "Circle.txt", CIRCLE, "text.html", "<pre>" + ESCAPED + "</pre>");

        assertThat(sources.files()).extracting(SourceFile::path).containsExactly("Line.java", "Circle.txt");
        assertThat(sources.notes()).isEmpty();
    }

    @Test
    void theLaterCopyOfATextCounts() throws Exception {
        assertThat(read("Circle.txt", "class Circle {}", "Circle-1.txt", CIRCLE).files())
                .containsExactly(new SourceFile("Circle-1.txt", CIRCLE));
    }

    @Test
    void proseAndOtherLanguagesAreNotJava() throws Exception {
        Sources sources = read(
                "notes.txt", "class notes for week 3 {draft}", "line.txt", "#include <vector>\nclass Line {\n};\n");

        assertThat(sources.files()).isEmpty();
        assertThat(sources.unreadFiles())
                .containsExactly("notes.txt holds no Java class.", "line.txt holds no Java class.");
    }
}
