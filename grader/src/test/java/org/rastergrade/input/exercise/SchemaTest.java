package org.rastergrade.input.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rastergrade.Fixtures;
import org.rastergrade.cli.Run;
import org.rastergrade.support.fault.BadInputException;

class SchemaTest {
    private static final JsonNode TREE = Schema.of();
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(TREE);

    private static Set<?> faults(String text) throws IOException {
        return SCHEMA.validate(new YAMLMapper().readTree(text));
    }

    private static List<String> keys(String pointer) {
        return TREE.at(pointer + "/properties").properties().stream()
                .map(Map.Entry::getKey)
                .toList();
    }

    @Test
    void itHasTheLoadersKeys() {
        assertThat(keys("")).hasSameElementsAs(ExerciseReader.KEYS);
        assertThat(keys("/properties/reference")).hasSameElementsAs(ExerciseReader.REFERENCE_KEYS);
        assertThat(keys("/properties/shares")).hasSameElementsAs(MarkingKeys.SHARE_KEYS);
        assertThat(keys("/properties/rules")).hasSameElementsAs(MarkingKeys.RULE_KEYS);
        assertThat(keys("/properties/limits")).hasSameElementsAs(MarkingKeys.LIMIT_KEYS);
        assertThat(keys("/properties/cases/items")).hasSameElementsAs(CaseList.CASE_KEYS);
        assertThat(keys("/properties/cases/items/properties/expect")).hasSameElementsAs(Expectation.KEYS);
        assertThat(keys("/properties/groups/items")).hasSameElementsAs(CaseList.GROUP_KEYS);
        assertThat(TREE.at("/properties/feedback/enum")).map(JsonNode::asText).isEqualTo(MarkingKeys.FEEDBACK_LEVELS);
    }

    @ParameterizedTest
    @MethodSource("org.rastergrade.catalogue.Catalogue#ids")
    void itAcceptsWhatTheLoaderAccepts(String id) throws IOException {
        assertThat(faults(Bundled.named(id).text())).isEmpty();
        assertThat(faults(Copies.exercise(Fixtures.exercise(id)))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "convention: quarter",
                "groups: [{generator: overshoot}]",
                "feedback: none",
                "rules: {integer-only: 0}",
                "colour: red"
            })
    void itRefusesWhatTheLoaderRefuses(String line) throws IOException {
        String text = Fixtures.SMALL_EXERCISE + line + "\n";

        assertThat(faults(text)).isNotEmpty();
        assertThatThrownBy(() -> Fixtures.exercise(text)).isInstanceOf(BadInputException.class);
    }

    @Test
    void theCopyInTheManualIsCurrent() {
        assertThat(Fixtures.read(Path.of("../docs", Schema.FILE_NAME)))
                .as("run: ./rastergrade schema > docs/" + Schema.FILE_NAME)
                .isEqualTo(Run.of("schema").out());
    }
}
