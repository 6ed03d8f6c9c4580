package org.rastergrade.output.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.rastergrade.Fixtures;

class MistakeTableTest {
    @Test
    void theManualsTableIsCurrent() {
        assertThat(Fixtures.read(Path.of("../docs/mistakes.md")).lines())
                .as("run: ./rastergrade list --mistakes > docs/mistakes.md")
                .containsExactlyElementsOf(MistakeTable.markdown().lines().toList());
    }
}
