package org.rastergrade.run.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UnclosedCommentsTest {
    @Test
    void onlyOpeningsBehindTheLastClosingAreSpoilt() {
        assertThat(UnclosedComments.hiddenIn("/* a /* b */ c /* d /* e")).isEqualTo("/* a /* b */ c /+ d /+ e");
    }
}
