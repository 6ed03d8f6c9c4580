package org.rastergrade.run.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NewerSyntaxTest {
    private static Optional<NewerSyntax> in(String line, int minorVersion) {
        return NewerSyntax.at("pass\n" + line.replace('~', '\n'), 2, minorVersion);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            match octant:~    case 1: pass    | MATCH
            match(octant):~ # which~ case 1: pass | MATCH
            with (a() as f, b() as g):        | WITH_IN_BRACKETS
            except* ValueError:               | EXCEPTION_GROUP
            def sign[T](v: T):                | TYPE_PARAMETERS
            type Point = tuple[int, int]      | TYPE_PARAMETERS
            print(f"from {ends["a"]} on")     | FREE_F_STRING
            print(f'{', '.join(row)}')        | FREE_F_STRING
            print(f"{'\\n'.join(rows)}")      | FREE_F_STRING
            print(f"{max(~  1, 2)}")          | FREE_F_STRING
            note = t"{x}"                     | TEMPLATE_STRING
            except KeyError, ValueError:      | EXCEPT_WITHOUT_BRACKETS
            """)
    void eachIsKnownOnlyWhereThePythonIsOlder(String line, NewerSyntax syntax) {
        assertThat(in(line, syntax.minorVersion - 1)).contains(syntax);
        assertThat(in(line, syntax.minorVersion)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "print(f\"{x\")",
                "print(f\"{x}\" y)",
                "match = (1",
                "print(f\"x={x\" + \"}\")",
                "print(f\"({x}, {y)\", \"a}\")",
                "if x = 1:",
                "except KeyError, e:",
                "print(\"at\" \"b\"",
                "type(x) = 1",
                "print('it's')"
            })
    void aStudentsOwnErrorIsNone(String line) {
        assertThat(in(line, 8)).isEmpty();
    }
}
