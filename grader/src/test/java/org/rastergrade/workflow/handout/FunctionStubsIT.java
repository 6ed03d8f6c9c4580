package org.rastergrade.workflow.handout;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rastergrade.Fixtures;
import org.rastergrade.catalogue.Catalogue;
import org.rastergrade.run.Language;
import org.rastergrade.run.harness.Answers;
import org.rastergrade.spi.LineRasterizer;

@DisabledOnOs(OS.WINDOWS)
class FunctionStubsIT extends PackagedJar {
    @ParameterizedTest
    @CsvSource({"C", "CPP", "PYTHON"})
    void aKitInAnotherLanguageHasAStubThatBuildsForEveryInterface(Language language) throws Exception {
        Answers.require(language);
        Map<Class<?>, String> onePerInterface = new LinkedHashMap<>(Map.of(LineRasterizer.class, "bresenham-line"));
        Catalogue.all().forEach(each -> onePerInterface.putIfAbsent(each.shape().type(), each.id()));
        List<Object> command =
                new ArrayList<>(List.of(JAVA, "-jar", JAR, "handout", "--language", language.id(), "--out", "kit"));
        onePerInterface.values().forEach(id -> command.addAll(List.of("-e", id)));
        command.addAll(List.of(
                "-e", Path.of("../examples/rounded-rectangle/exercise.yaml").toAbsolutePath()));
        assertThat(run(command.toArray()).exit()).isZero();
        Fixtures.write(folder.resolve("kit/bresenham_line." + language.extension()), Answers.right(language));

        JsonNode exercises = new ObjectMapper()
                .readTree(run(folder.resolve("kit/check"), "--json").text())
                .at("/submissions/0/exercises");

        assertThat(exercises).hasSize(onePerInterface.size() + 1);
        assertThat(exercises)
                .allSatisfy(each -> assertThat(each.at("/diagnoses/0/id").asText())
                        .as(each.toString())
                        .isEqualTo(each.get("id").asText().equals("bresenham-line") ? "" : "draws-nothing"));
        assertThat(exercises.get(0).get("status").asText()).isEqualTo("passed");
    }
}
