package org.rastergrade.output.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignedCommentTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                 | Autograder: NEW                                    | false
            Autograder: Old. Score: 7.5 / 12.5.                | Autograder: NEW                                    | false
            Autograder: Lab 1: 2 / 10<br>  Old                 | Autograder: NEW                                    | false
            See me.                                            | See me. Autograder: NEW                            | true
            Autograder: Old. Score: 2 / 10. Mine: Score: 4 / 10. | Autograder: NEW Mine: Score: 4 / 10.             | true
            Autograder: too strict here                        | Autograder: too strict here Autograder: NEW        | true
            Autograder: strict. Autograder: Old. Score: 2 / 10. | Autograder: strict. Autograder: NEW               | true
            """)
    void onlyTheGradersPartIsReplaced(String old, String expected, boolean instructors) {
        SignedComment comment = SignedComment.parse(old);

        assertThat(comment.with("NEW")).isEqualTo(expected);
        assertThat(comment.hasInstructorsText()).isEqualTo(instructors);
        assertThat(comment.isInDoubt()).isEqualTo(old.endsWith("too strict here"));
    }
}
