package org.rastergrade.input.submission;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rastergrade.run.protocol.SourceFile;

class StoredTextTest {
    @Test
    void keepsLineEndingsAndTheByteOrderMark(@TempDir Path folder) throws Exception {
        String saved = "\uFEFFclass Line {\r\n}\r\n";
        Files.writeString(Files.createDirectory(folder.resolve("src")).resolve("Line.java"), saved);

        Sources sources = Sources.read(Submission.local(List.of(folder)));

        assertThat(sources.files()).containsExactly(new SourceFile("src/Line.java", "class Line {\n}\n"));
        assertThat(sources.stored("src/Line.java")).contains(saved);
        assertThat(sources.stored("Line.java")).isEmpty();
    }
}
