package org.rastergrade.support.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @ValueSource(chars = {'.', ',', '\u066B', '\u06D4'})
    void aDecimalMarkIsReadAndRecognised(char mark) {
        assertThat(Numbers.parse("7" + mark + "50")).hasValue(7.5);
        assertThat(Numbers.decimalMark("7" + mark + "50")).contains(mark);
    }

    @ParameterizedTest
    @ValueSource(strings = {"7/10", "7:30", "\u06D4"})
    void otherSignsMakeNoNumber(String cell) {
        assertThat(Numbers.parse(cell)).isEmpty();
    }
}
