package org.rastergrade.run.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ProgramsTest {
    /** A link that leads nowhere is what Java makes of an app execution alias. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onWindowsAProgramThatCannotBeInspectedIsStillTried(@TempDir Path folder) throws IOException {
        File alias = Files.createSymbolicLink(folder.resolve("python.exe"), folder.resolve("nowhere"))
                .toFile();

        assertThat(Programs.mayStart(alias, true)).isTrue();
        assertThat(Programs.mayStart(alias, false)).isFalse();
        assertThat(Programs.mayStart(folder.resolve("py.exe").toFile(), true)).isFalse();
    }
}
