package org.rastergrade.lms.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.results.SubmissionResult;

/** All people are invented. */
class NumericIdsTest {
    @TempDir
    Path folder;

    private String upload(String gradebook) {
        Exports.fill(folder, gradebook.getBytes(UTF_8)).succeeded();
        return Fixtures.read(folder.resolve("upload.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            okaforada_4411_901_A.java                     # Student,ID,Section,Lab 1 (7)                    # Ada,4411.0,A,         # Ada,4411,A,10
            okaforada_4411_901_A.java                     # Student;ID;Section;Lab 1 (7)                    # Ada;4411,00;A;        # Ada;4411;A;10
            Lab 1_4411_attempt_2026-03-02-21-05-09_A.java # Last Name,Username,Lab 1 [Total Pts: 10] |8     # Okafor,4411.0,        # Okafor,4411,10
            4411.java                                     # Student ID,Name,Lab 1 [10]                      # 4411.0,Ada,           # 4411,Ada,10
            4411.java                                     # OrgDefinedId,Lab 1 Points Grade                 # 4411.0,               # 4411,10
            4411.java                                     # First name,Surname,ID number,Quiz: Lab 1 (Real) # Ada,Okafor,4411.0,-   # Ada,Okafor,4411,10
            4411.java                                     # ID,Grade                                        # 4411.0,               # 4411,10
            """)
    void anIdWithDecimalsMatchesAndGoesBackWithoutThem(String entry, String header, String row, String filled) {
        Fixtures.gradeClass(folder, entry, Fixtures.GOOD);

        assertThat(upload(header + "\n" + row + "\n").lines()).containsExactly(header, filled);
    }

    @Test
    void idsThatReallyHaveDecimalsKeepThem() {
        Fixtures.gradeClass(folder, "1.0/A.java", Fixtures.GOOD, "1.1/A.java", Fixtures.EMPTY);

        assertThat(upload("ID,Grade\n1.0,\n1.1,\n").lines()).containsExactly("ID,Grade", "1.0,10", "1.1,0");
    }

    @Test
    void anOverrideFindsItsStudent() {
        Fixtures.write(folder.resolve("out/overrides.csv"), "student,adjust,reason\n4411.0,-1,style\n2.0,-2,style\n");

        assertThat(Fixtures.gradeClass(folder, "4411/A.java", Fixtures.GOOD, "2.0/A.java", Fixtures.GOOD)
                        .submissions())
                .extracting(SubmissionResult::score)
                .containsExactlyInAnyOrder(9.0, 8.0);
    }

    @Test
    void groupOneIsNotTakenForGroupTen() {
        Fixtures.gradeClass(folder, "1/A.java", Fixtures.GOOD, "10/A.java", Fixtures.EMPTY);
        Path groups = Fixtures.write(folder.resolve("groups.csv"), "group,student\n1.0,4411.0\n10.0,4412.0\n");
        Path upload = folder.resolve("upload.csv");

        Run.of("export", folder.resolve("out"), "--format", "blackboard", "--groups", groups, "--out", upload)
                .succeeded();

        assertThat(Fixtures.read(upload).lines().skip(1)).containsExactly("4411,10", "4412,0");
    }
}
