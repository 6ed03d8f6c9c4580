package org.rastergrade.lms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rastergrade.Fixtures.GOOD;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Fixtures;
import org.rastergrade.input.submission.Download;
import org.rastergrade.input.submission.Entry;
import org.rastergrade.results.Results;

/** All people in these folders are invented. */
class FolderLayoutTest {
    private static final List<String> IDS = List.of(
            ".dot", "Ada", "CAMPUS\\bo", "CAMPUS\\cy", "Zoe\u0308", "Zo\u00EB", "ada", "node_modules", "target");

    @TempDir
    Path folder;

    private static List<String> ids(Intake intake) {
        return intake.submissions().stream().map(each -> each.identity().id()).toList();
    }

    private Intake onDisk(String... namesAndContents) {
        for (int i = 0; i < namesAndContents.length; i += 2) {
            Fixtures.write(folder.resolve(namesAndContents[i]), namesAndContents[i + 1]);
        }
        return FolderLayout.read(Download.open(folder, folder.resolve("out")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "class/"})
    void everyFolderInAZipGetsARowAndAPage(String wrapper) {
        List<Object> files = new ArrayList<>(List.of("__MACOSX/._ada", "", wrapper + ".git/HEAD", ""));
        IDS.forEach(id -> files.addAll(List.of(wrapper + id + "/Line.java", GOOD)));

        Results results = Fixtures.gradeClass(folder, files.toArray());

        assertThat(results.submissions()).map(each -> each.identity().id()).isEqualTo(IDS);
        assertThat(results.submissions())
                .allSatisfy(each -> assertThat(each.score()).isEqualTo(10))
                .map(each -> each.page().toLowerCase(Locale.ROOT))
                .doesNotHaveDuplicates();
        assertThat(results.notices())
                .anyMatch(notice -> notice.startsWith("Ada and ada differ"))
                .anyMatch(notice -> notice.endsWith(".git, __MACOSX."));
    }

    @Test
    void everyFolderOnDiskGetsARow() {
        IDS.forEach(id -> Fixtures.write(folder.resolve(id).resolve("Line.java"), GOOD));

        Intake intake = onDisk(".vscode/settings.json", "{}", "._ada.java", "", "out/results.json", "");

        assertThat(ids(intake)).isEqualTo(IDS);
        assertThat(intake.submissions())
                .allSatisfy(each -> assertThat(each.entries()).map(Entry::path).containsExactly("Line.java"));
        assertThat(intake.notices()).anyMatch(notice -> notice.endsWith(": ._ada.java, .vscode."));
    }

    @Test
    void anIdIsSpelledAsItIsTyped() {
        assertThat(ids(onDisk("Zoe\u0308/Line.java", GOOD, "ada\\Line.java", GOOD, "CAMPUS\\bo.java", GOOD)))
                .containsExactly("CAMPUS\\bo", "Zo\u00EB", "ada");
    }

    @Test
    void whereStudentsAreFilesATextOrADocumentIsOneToo() {
        Intake intake = onDisk(
                "ada.java", GOOD, "ada.pdf", "", "bo.txt", GOOD, "cy.docx", "", "README.md", GOOD, "list.txt", "ada");

        assertThat(ids(intake)).containsExactly("ada", "bo", "cy");
        assertThat(intake.notices()).map(notice -> notice.split(" ", -1)[0]).containsExactly("README.md", "list.txt");
    }
}
