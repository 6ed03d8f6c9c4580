package org.rastergrade.run.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineIndexTest {
    @Test
    void aLineFeedBelongsToTheLineThatItEnds() {
        LineIndex lines = new LineIndex(new SourceFile("a.c", "\nab\n\nc"));

        assertThat(IntStream.rangeClosed(0, 6).map(lines::lineOf)).containsExactly(1, 2, 2, 2, 3, 4, 4);
    }
}
