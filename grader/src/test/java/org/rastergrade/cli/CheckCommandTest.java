package org.rastergrade.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rastergrade.Corpus;
import org.rastergrade.Fixtures;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.GroupResult;
import org.rastergrade.results.ResultsFile;

class CheckCommandTest {
    @TempDir
    Path folder;

    private Run check(String source, Object... more) {
        Path file = Fixtures.write(folder.resolve("my work/Work.java"), source);
        return Run.of(
                Stream.concat(Stream.of("check", file.getParent(), "--exercise", "bresenham-line"), Stream.of(more))
                        .toArray());
    }

    @Test
    void aPassSaysThatHiddenCasesRemain() {
        assertThat(check(Fixtures.GOOD).succeeded().out())
                .contains("PASSED", "86 hidden cases remain", "Convention recognised: error")
                .doesNotContain("\u001B");
    }

    @Test
    void aFailureShowsTheGridAndTheFirstDifference() {
        Run run = check(Fixtures.read(Fixtures.EXAMPLES.resolve("dara/BresenhamLine.java")));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains("wrong-increment", "<- first difference", "Work.java:20 | p += 2 * rise - run;")
                .contains("2 | . . . . X .", "1 | . . . # o .", "0 | . # # . . .");
        assertThat(run.out().lines()).hasSizeLessThanOrEqualTo(45).allMatch(line -> line.length() <= 100);
    }

    @ParameterizedTest
    @MethodSource("org.rastergrade.catalogue.Catalogue#ids")
    void aFailureFitsOneScreen(String id) {
        Corpus.Sample sample = Corpus.samples().stream()
                .filter(each -> each.exercise().equals(id) && !each.edits().isEmpty())
                .findFirst()
                .orElseThrow();
        Path file = Fixtures.write(
                folder.resolve("Work.java"),
                sample.edits().get(0).applyTo(sample.source()).orElseThrow());

        Run run = Run.of("check", file, "--exercise", id);

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out().lines()).hasSizeLessThanOrEqualTo(45).allMatch(line -> line.length() <= 100);
    }

    @Test
    void aFileNameThatMavenWouldRefuseGetsAWarning() {
        assertThat(check(Fixtures.GOOD).succeeded().out())
                .contains("need the public class BresenhamLine in BresenhamLine.java");
        assertThat(check(Fixtures.GOOD.replace("public class", "class"))
                        .succeeded()
                        .out())
                .doesNotContain("Warning");
    }

    @Test
    void oneCaseOrInputShowsItsWholeTableAndWhatWasPrinted() {
        String talkative = Fixtures.line("System.out.println(\"from \" + x0);" + Fixtures.CORRECT);

        assertThat(check(talkative, "--case", "worked example").succeeded().out())
                .contains("from 9", "(13,21)");
        assertThat(check(talkative, "--input", -3, 0, 27, -5).succeeded().out()).contains("from -3", "(26,-5)");
        assertThat(check(talkative, "--case", "more ties 1").refusal()).contains("no public case");
        assertThat(check(talkative, "--input", 1, 2).refusal()).contains("from.x from.y to.x to.y");
    }

    @Test
    void jsonXmlAndHtmlAgreeWithBatchGradingOnThePublicCases() throws Exception {
        String source = Fixtures.read(Fixtures.EXAMPLES.resolve("luis.java"));
        Run run = check(
                source, "--json", "--junit-xml", folder.resolve("tests.xml"), "--html", folder.resolve("page.html"));

        ExerciseResult own = ResultsFile.read(Fixtures.write(folder.resolve("own.json"), run.out()))
                .submissions()
                .get(0)
                .exercises()
                .get(0);
        org.w3c.dom.Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("tests.xml").toFile());
        List<Integer> batch = Fixtures.grade("bresenham-line", source).groups().stream()
                .filter(group -> !group.hidden())
                .map(GroupResult::passed)
                .toList();

        assertThat(own.groups()).extracting(GroupResult::passed).isEqualTo(batch);
        assertThat(xml.getElementsByTagName("failure").getLength())
                .isPositive()
                .isEqualTo(own.groups().stream()
                        .mapToInt(group -> group.cases() - group.passed())
                        .sum());
        assertThat(folder.resolve("page.html")).content(UTF_8).contains("steep-slope");
    }
}
