package org.rastergrade.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rastergrade.Fixtures;
import org.rastergrade.results.Results;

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
