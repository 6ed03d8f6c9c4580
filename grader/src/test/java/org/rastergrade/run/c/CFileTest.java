package org.rastergrade.run.c;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.rastergrade.run.harness.Definition;
import org.rastergrade.run.protocol.SourceFile;

class CFileTest {
    @Test
    void aDeclarationWithManyValuesIsOnePartAndHidesNoFunction() {
        CFile file =
                new CFile(new SourceFile("a.c", "int a[] = {0}" + ", b[] = {1}".repeat(40) + ";\nvoid draw() {}\n"));

        assertThat(file.parts).extracting(CFile.Part::name).containsExactly("", "draw");
        assertThat(file.definitions).extracting(Definition::line).containsExactly(2);
    }
}
