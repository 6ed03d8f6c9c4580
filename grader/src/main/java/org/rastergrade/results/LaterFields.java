package org.rastergrade.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/** Fills in the fields that a stored {@code results.json} may lack, because a later release added them or they are optional. */
final class LaterFields {
    private LaterFields() {}

    static JsonNode addTo(JsonNode results) {
        for (ObjectNode submission : objects(results, "submissions")) {
            submission.withArrayProperty("attention");
            for (ObjectNode exercise : objects(submission, "exercises")) {
                exercise.withArrayProperty("attention");
                exercise.putIfAbsent("repair", exercise.nullNode());
                exercise.putIfAbsent("partialRepair", exercise.nullNode());
                for (ObjectNode diagnosis : objects(exercise, "diagnoses")) {
                    diagnosis.putIfAbsent("title", diagnosis.path("id"));
                    diagnosis.putIfAbsent("cost", diagnosis.numberNode(0));
                    diagnosis.withArrayProperty("places");
                }
            }
        }
        return results;
    }

    private static List<ObjectNode> objects(JsonNode parent, String field) {
        List<ObjectNode> objects = new ArrayList<>();
        for (JsonNode item : parent.path(field)) {
            if (item instanceof ObjectNode object) {
                objects.add(object);
            }
        }
        return objects;
    }
}
