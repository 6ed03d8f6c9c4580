package org.rastergrade.assess.mark;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.patch.Patch;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineChangesTest {
    private static List<String> everyOtherLine(String word, int count) {
        return IntStream.range(0, 2 * count)
                .mapToObj(line -> (line % 2 == 0 ? word : "same") + line)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"1000,1000", "1001,1"})
    void veryManyChangesBecomeOneWithTheSameEffect(int changedLines, int changes) throws Exception {
        List<String> before = everyOtherLine("old", changedLines);
        List<String> after = everyOtherLine("new", changedLines);

        Patch<String> patch = LineChanges.between(before, after);

        assertThat(patch.getDeltas()).hasSize(changes);
        assertThat(patch.applyTo(before)).isEqualTo(after);
    }
}
