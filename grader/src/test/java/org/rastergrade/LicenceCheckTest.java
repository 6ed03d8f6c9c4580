package org.rastergrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the check as the build does, on invented libraries. */
class LicenceCheckTest {
    @TempDir
    Path folder;

    private String complaints(String list, int exitCode) throws Exception {
        Fixtures.write(folder.resolve("THIRD-PARTY.txt"), list);
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Process check = new ProcessBuilder(java.toString(), "src/license/LicenceCheck.java", folder.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(check.getInputStream().readAllBytes(), UTF_8);
        assertThat(check.waitFor()).as(output).isEqualTo(exitCode);
        return output;
    }

    @Test
    void namesEachLibraryWhoseTextIsMissingOnlyLinkedCutShortOrUnknown() throws Exception {
        String whole = Files.readString(Path.of("src/license/texts/org.ow2.asm/BSD-3-Clause.txt"));
        Fixtures.write(folder.resolve("whole/LICENSE"), whole);
        Fixtures.write(folder.resolve("short/LICENSE"), whole.substring(0, whole.length() / 2));
        Fixtures.write(folder.resolve("linked/LICENSE"), "This is under the BSD 3-Clause License; see its web page.");
        String list = """
                invented:whole:1
                    licence: BSD-3-Clause
                invented:free:1
                    licence: 0BSD
                invented:missing:1
                    licence: BSD-3-Clause
                invented:short:1
                    licence: BSD-3-Clause
                invented:linked:1
                    licence: BSD-3-Clause
                invented:odd:1
                    licence: Postcard Licence
                """;
        assertThat(complaints(list, 1))
                .contains("missing:1 lacks the full text", "short:1 lacks", "linked:1 lacks")
                .contains("odd:1 has a licence that this check does not know (Postcard Licence)")
                .doesNotContain("whole:1", "free:1");
    }

    @Test
    void aListWithoutLibrariesDoesNotPass() throws Exception {
        assertThat(complaints("", 1)).contains("names no library");
    }
}
