package org.rastergrade.run.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rastergrade.Fixtures;

class ScratchSpaceTest {
    @TempDir
    Path temporary;

    @Test
    void whatAKilledRunLeftIsClearedAndNothingElse() {
        Path abandoned = Fixtures.write(temporary.resolve("rastergrade-0123456789abcdef.lock"), "");
        Path litter = Fixtures.write(temporary.resolve("rastergrade-0123456789abcdef-1/source/0"), "");
        Path users = Fixtures.write(temporary.resolve("rastergrade-notes/todo"), "");

        try (ScratchSpace running = new ScratchSpace(temporary)) {
            Path inUse = Fixtures.write(running.newPath().resolve("job"), "");
            new ScratchSpace(temporary).close();

            assertThat(inUse).exists();
            assertThat(abandoned).doesNotExist();
            assertThat(litter).doesNotExist();
        }
        assertThat(temporary.toFile().list()).containsExactly("rastergrade-notes");
        assertThat(users).exists();
    }
}
