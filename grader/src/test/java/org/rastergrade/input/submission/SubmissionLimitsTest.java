package org.rastergrade.input.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.rastergrade.Fixtures.GOOD;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Fixtures;
import org.rastergrade.run.Language;

/** Each submission has sound code and a sound table too, beside which a file that is left out is easily missed. */
class SubmissionLimitsTest {
    private static final String TABLE = "k,p,x,y\n0,3,10,19\n1,1,11,20\n";
    private static final int KILOBYTE = 1 << 10;

    private static Sources read(List<Object> namesAndContents) throws Exception {
        List<Object> all = new ArrayList<>(List.of("Line.java", GOOD, "first.csv", TABLE));
        all.addAll(namesAndContents);
        return Sources.read(Fixtures.submission(all.toArray()), Set.of(Language.values()), true);
    }

    private static List<Object> files(int count, String extension, String content) {
        return IntStream.range(0, count)
                .boxed()
                .flatMap(index -> Stream.<Object>of("file" + index + extension, content))
                .toList();
    }

    private static List<Object> classes(int count) {
        String text = IntStream.range(0, count)
                .mapToObj(index -> "class C" + index + " {}\n")
                .collect(Collectors.joining());
        return files(1, ".txt", "My answer:\n" + text);
    }

    static Stream<Arguments> limits() {
        String largest = "a".repeat(500 * KILOBYTE);
        return Stream.of(
                arguments("500 kB for one file", files(1, ".py", largest), files(1, ".py", largest + "a")),
                arguments("500 kB for one file", files(1, ".txt", largest), files(1, ".txt", largest + "a")),
                arguments("500 kB for one file", files(1, ".csv", largest), files(1, ".csv", largest + "a")),
                arguments("500 files and 4 MB of source", files(500, ".py", ""), files(501, ".py", "")),
                arguments("20 files with tables", files(19, ".txt", TABLE), files(20, ".txt", TABLE)),
                arguments("20 files with tables", files(19, ".csv", TABLE), files(20, ".csv", TABLE)),
                arguments("200 texts and sheets", files(199, ".md", ""), files(200, ".md", "")),
                arguments("200 texts and sheets, with 10 MB", files(20, ".md", largest), files(21, ".md", largest)),
                arguments("40 classes in one text", classes(40), classes(41)),
                arguments(
                        "2000 lines in a file with tables",
                        files(1, ".txt", "\n".repeat(1_997) + TABLE + "The end"),
                        files(1, ".txt", "\n".repeat(1_998) + TABLE)),
                arguments(
                        "1000 characters in a line",
                        files(1, ".txt", TABLE + " ".repeat(999) + "7 and a remark"),
                        files(1, ".txt", TABLE + " ".repeat(1_000) + "7")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("limits")
    void whatIsOverALimitIsListedWithThatLimit(String limit, List<Object> within, List<Object> beyond)
            throws Exception {
        assertThat(read(within).unreadFiles()).isEmpty();
        assertThat(read(beyond).unreadFiles())
                .singleElement()
                .asString()
                .startsWith("file")
                .contains("the grader's limit of " + limit);
    }

    @Test
    void aLargeHeaderIsOnlyNotedAndACompiledProgramIsNoText() throws Exception {
        Sources sources = read(List.of("glew.h", "a".repeat(501 * KILOBYTE), "main", new byte[501 * KILOBYTE]));

        assertThat(sources.unreadFiles()).isEmpty();
        assertThat(sources.notes()).singleElement().asString().contains("glew.h", "the grader's limit of 500 kB");
    }

    @Test
    void anEarlierUploadOverALimitIsListedToo() throws Exception {
        Submission latest = Fixtures.submission("Line.java", GOOD);
        List<Entry> earlier =
                Fixtures.submission("Circle.java", " ".repeat(501 * KILOBYTE)).entries();

        assertThat(Sources.read(new Submission(latest.identity(), latest.entries(), List.of(earlier), List.of()))
                        .unreadFiles())
                .singleElement()
                .asString()
                .startsWith("In an earlier upload, Circle.java was not read");
    }

    @Test
    void aWorkbookThatIsTooLargeToOpenStillCountsAsWork() {
        byte[] bytes = Arrays.copyOf(Fixtures.workbook(List.of("")), 501 * KILOBYTE);

        assertThat(new Entry("ada.xlsx", () -> new ByteArrayInputStream(bytes)).holdsTable())
                .isTrue();
    }
}
