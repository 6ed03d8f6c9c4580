package org.rastergrade.input.exercise;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.catalogue.Catalogue;
import org.rastergrade.support.files.Resources;

/** The JSON Schema of exercise files. It is made from the catalogue, so it follows every new algorithm. */
public final class Schema {
    public static final String FILE_NAME = "exercise.schema.json";

    private Schema() {}

    public static JsonNode of() {
        ObjectNode root;
        try {
            root = (ObjectNode) new ObjectMapper().readTree(Resources.text(Schema.class, "schema-base.json"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, Shape> shapes = new TreeMap<>();
        ArrayNode conditions = root.putArray("allOf");
        for (Algorithm algorithm : Catalogue.all()) {
            String type = algorithm.shape().type().getSimpleName();
            shapes.putIfAbsent(type, algorithm.shape());
            ObjectNode condition = when(conditions, "algorithm", algorithm.id());
            describeCases(condition.withObject("/then/properties"), algorithm.shape());
            if (algorithm.stricter().isEmpty()) {
                condition.withObject("/then/properties").put("require", false);
            } else {
                choices(
                        condition.withObject("/then/properties/require"),
                        algorithm.stricter().keySet());
            }
            choices(
                    condition.withObject("/then/properties/convention"),
                    Stream.concat(
                                    Stream.of("any"),
                                    algorithm.conventions().stream().map(Convention::name))
                            .toList());
        }
        shapes.forEach((type, shape) ->
                describeCases(when(conditions, "interface", type).withObject("/then/properties"), shape));
        choices(root.withObject("/properties/costs/propertyNames"), MarkingKeys.costKeys());
        choices(root.withObject("/properties/algorithm"), Catalogue.ids());
        choices(root.withArray("/properties/interface/anyOf").addObject(), shapes.keySet());
        return root;
    }

    private static ObjectNode when(ArrayNode conditions, String key, String value) {
        ObjectNode condition = conditions.addObject();
        condition.withObject("/if/properties/" + key).put("const", value);
        condition.withObject("/if").putArray("required").add(key);
        return condition;
    }

    private static void choices(ObjectNode property, Collection<String> values) {
        values.forEach(property.putArray("enum")::add);
    }

    private static void describeCases(ObjectNode properties, Shape shape) {
        choices(
                properties.withObject("/groups/items/properties/generator"),
                shape.generators().keySet());
        ObjectNode input =
                properties.withObject("/cases/items/properties/input").put("additionalProperties", false);
        ArrayNode required = input.putArray("required");
        for (Field field : shape.fields()) {
            ObjectNode value = input.withObject("/properties/" + field.name());
            switch (field.type()) {
                case POINT -> value.put("$ref", "#/definitions/point");
                case POINTS -> value.put("type", "array").putObject("items").put("$ref", "#/definitions/point");
                case WHOLE ->
                    value.put("type", "integer").put("minimum", field.min()).put("maximum", field.max());
                case REAL ->
                    value.put("type", "number").put("minimum", field.min()).put("maximum", field.max());
                case TEXT -> value.put("type", "string");
                case FLAG -> value.put("type", "boolean");
                case WHOLES, REALS, ROWS -> value.put("type", "array");
                case TEXTS -> value.put("type", "array").putObject("items").put("type", "string");
            }
            if (field.fallback() == null) {
                required.add(field.name());
            }
        }
    }
}
