package org.rastergrade.support.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A tilde stands for a no-break space. */
class NoBreakSpacesTest {
    private static Node parse(String yaml) {
        return Document.parse("lab.yaml", yaml.replace('~', '\u00A0').getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format:~ 2\ncases:\n  - weight: 3",
                "format: 2\ncases:\n~~- weight: 3",
                "format: 2\ncases:\n  -~weight: 3",
                "format: 2\ncases:\n  - weight:~3\n    name: a",
                "format: 2\ncases:\n  - weight\u202F: 3",
                "format: ~2~\ncases:\n  - weight: 3~",
                "format: 2\ncases: [{name: a,~weight:~3}]"
            })
    void theyAreSpacesInTheLayoutAndStayInText(String yaml) {
        Node root = parse(yaml + "\ntitle: Lab~#1,~part~2\n");

        assertThat(Document.formatOf(root)).isEqualTo(2);
        assertThat(root.require("cases").items().get(0).require("weight").whole(0, 9))
                .isEqualTo(3);
        assertThat(root.require("title").text()).isEqualTo("Lab\u00A0#1,\u00A0part\u00A02");
    }

    @Test
    void aSoundFileKeepsThoseThatOnlyLookLikeLayout() {
        Node root = parse("statement: |\n  ~~Note~:~draw\n");

        assertThat(root.require("statement").text()).isEqualTo("\u00A0\u00A0Note\u00A0:\u00A0draw\n");
    }

    @Test
    void oneThatSpoilsAValueIsNamed() {
        assertThatThrownBy(() -> parse("points: 7~# of ten\n").require("points").real(0, 10))
                .hasMessageContainingAll("lab.yaml:1", "no-break spaces");
    }
}
