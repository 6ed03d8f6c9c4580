package org.rastergrade.run.java.compile;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rastergrade.run.protocol.Build;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.run.protocol.Target;

class ManyErrorsTest {
    private static Build withUnusedErrors(int count) throws IOException {
        String source = "import org.rastergrade.spi.*; class Line implements LineRasterizer {\n"
                + "public void drawLine(int a, int b, int c, int d, Plotter out) { out.plot(a, b); }\n"
                + IntStream.range(0, count)
                        .mapToObj(index -> "void f" + index + "() { lost(); }\n")
                        .collect(joining())
                + "}";
        return new Project(new Javac(), List.of(new SourceFile("Line.java", source)))
                .build(new Target("LineRasterizer", "", List.of()))
                .build();
    }

    @Test
    void unusedErrorsAreLeftOutUpToALimitThatIsThenNamed() throws IOException {
        assertThat(withUnusedErrors(800).outcome()).isEqualTo(Build.Outcome.READY);
        assertThat(withUnusedErrors(801).message())
                .contains("the grader's limit of 8 rounds with 100 errors each", "Line.java:3", "and at least 92 more");
    }
}
