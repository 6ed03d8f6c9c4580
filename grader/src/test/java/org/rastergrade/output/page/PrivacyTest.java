package org.rastergrade.output.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;

class PrivacyTest {
    @TempDir
    Path folder;

    private String page(String name) {
        return Fixtures.read(folder.resolve("out").resolve(name));
    }

    @Test
    void nothingOfAHiddenCaseOrAnotherStudentReachesAStudentsPage() {
        String spy = Fixtures.line(
                "seen += x0 + \" \"; System.out.println(seen); if (x0 > 1000 || x0 == 3) throw new Error(seen);"
                        + Fixtures.CORRECT,
                "static String seen = \"\";");

        Fixtures.gradeClass(folder, "spy.java", spy, "bystander.java", Fixtures.GOOD);

        assertThat(page("students/spy.html"))
                .contains("hidden cases", "What your program printed")
                .doesNotContain("7341", "secret case", "bystander");
        assertThat(page("index.html")).contains("7341", "secret case");
    }

    @Test
    void anExamShowsScoresWithoutDiagnosisOrPicture() {
        Path exam = Fixtures.write(folder.resolve("exam.yaml"), Fixtures.SMALL_EXERCISE + "feedback: groups\n");
        Path work = Fixtures.write(folder.resolve("class/ada.java"), Fixtures.EMPTY);

        Run.of("grade", work.getParent(), "-e", exam, "-o", folder.resolve("out"))
                .succeeded();

        assertThat(page("students/ada.html")).contains("0 of 2").doesNotContain("draws-nothing", "<svg");
        assertThat(Run.of("check", work, "-e", exam).out()).contains("0/2").doesNotContain("draws-nothing");
        assertThat(page("index.html")).contains("draws-nothing");
    }
}
