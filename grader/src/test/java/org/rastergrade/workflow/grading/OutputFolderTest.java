package org.rastergrade.workflow.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rastergrade.Fixtures;
import org.rastergrade.results.Results;
import org.rastergrade.support.files.Folders;

class OutputFolderTest {
    @TempDir
    Path folder;

    @Test
    void aRunThatDoesNotFinishLeavesTheEarlierOneWhole() throws IOException {
        Results earlier = Fixtures.gradeClass(folder, "ada.java", Fixtures.GOOD);
        String page = Fixtures.read(folder.resolve("out/students/ada.html"));

        try (OutputFolder output = new OutputFolder(folder.resolve("out"))) {
            output.stage("students/ada.html", "half a run");
        }

        assertThat(Fixtures.results(folder)).isEqualTo(earlier);
        assertThat(folder.resolve("out/students/ada.html")).content(UTF_8).isEqualTo(page);
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("results.json", "grades.csv", "index.html", "students");
    }

    @Test
    void aFailureHalfwayThroughMovingInIsTakenBack(@TempDir Path other) throws IOException {
        Fixtures.gradeClass(folder, "ada.java", Fixtures.GOOD, "bo.java", Fixtures.GOOD);
        Fixtures.write(folder.resolve("out/students/cy.html"), "mine");
        Map<Path, String> before = contents(folder.resolve("out"));
        Results next = Fixtures.gradeClass(other, "ada.java", Fixtures.EMPTY, "cy.java", Fixtures.GOOD);

        try (OutputFolder output = new OutputFolder(folder.resolve("out"))) {
            // The other page is not there to be moved.
            output.stage("students/ada.html", "the next run");
            assertThatThrownBy(() -> output.publish(next)).hasMessageContainingAll("cannot write", "cy.html");
        }

        assertThat(contents(folder.resolve("out"))).isEqualTo(before);
    }

    @Test
    void aFileInPlaceOfThePagesStopsTheRunBeforeItBegins() throws IOException {
        Fixtures.gradeClass(folder, "ada.java", Fixtures.GOOD);
        Folders.deleteTree(folder.resolve("out/students"));
        Fixtures.write(folder.resolve("out/students"), "mine");
        Map<Path, String> before = contents(folder.resolve("out"));

        assertThatThrownBy(() -> new OutputFolder(folder.resolve("out")))
                .hasMessageContaining("students: a file is in the way");

        assertThat(contents(folder.resolve("out"))).isEqualTo(before);
    }

    private static Map<Path, String> contents(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.collect(toMap(path -> path, path -> Files.isDirectory(path) ? "" : Fixtures.read(path)));
        }
    }

    @Test
    void onlyWhatTheGraderWroteIsEverRemoved() {
        Fixtures.gradeClass(folder, "ada.java", Fixtures.GOOD, "bo.java", Fixtures.GOOD);
        for (String mine : List.of("notes.txt", "students/cy.html", "students/mine.html", "grades.csv")) {
            Fixtures.write(folder.resolve("out").resolve(mine), "mine");
        }

        Fixtures.gradeClass(folder, "ada.java", Fixtures.GOOD, "cy.java", Fixtures.GOOD);

        assertThat(folder.resolve("out/students").toFile().list())
                .containsExactlyInAnyOrder("ada.html", "cy.html", "cy.kept-1.html", "mine.html");
        assertThat(List.of("notes.txt", "students/cy.kept-1.html", "grades.kept-1.csv"))
                .allSatisfy(
                        name -> assertThat(folder.resolve("out").resolve(name)).hasContent("mine"));
    }

    @Test
    void everyIdGetsAPageOfItsOwnInsideTheFolder() {
        assertThat(OutputFolder.pageNames(List.of("Ada", "ada", "../x", "Zoë", "zoe", "con", "李", "王")))
                .allMatch(name -> name.matches("students/\\w[\\w~-]*\\.html"))
                .extracting(name -> name.toLowerCase(Locale.ROOT))
                .doesNotHaveDuplicates();
    }

    @Test
    void theCsvIsValidInAnyLocaleAndRunsNoFormula() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Fixtures.gradeClass(
                    folder,
                    "Doe, Jo.java",
                    Fixtures.line("if (x0 == 3) return;" + Fixtures.CORRECT),
                    "=1+1.java",
                    Fixtures.GOOD);
        } finally {
            Locale.setDefault(before);
        }

        assertThat(Fixtures.read(folder.resolve("out/grades.csv")))
                .contains("\r\n'=1+1,,10,10,", "\r\n\"Doe, Jo\",,7.5,10,");
    }
}
