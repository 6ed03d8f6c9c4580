package org.rastergrade.handout;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rastergrade.adjustment.Adjuster;
import org.rastergrade.adjustment.Overrides;
import org.rastergrade.adjustment.Ruling;
import org.rastergrade.exercise.Assignment;
import org.rastergrade.exercise.ExerciseLibrary;
import org.rastergrade.exercise.ReferenceRunner;
import org.rastergrade.fault.BadInputException;
import org.rastergrade.files.WholeFile;
import org.rastergrade.grading.Grader;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.results.ResultsFile;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.sandbox.Sandbox;
import org.rastergrade.submission.Submission;

/** Grades the one submission in Gradescope's folder layout. */
public record GradescopeRun(Path root, Sandbox sandbox) {
    static final String OVERRIDES = "overrides.csv";

    /** Writes the results file, and returns whether there is a score in it. */
    public boolean grade() {
        Path source = root.resolve("source");
        Assignment assignment = new ExerciseLibrary(ReferenceRunner.NONE)
                .load(List.of(source.resolve(Kit.ASSIGNMENT).toString()));
        JsonNode metadata = metadata();
        Identity identity = new Identity(
                "submission", "", Origin.of("", "", metadata.path("created_at").asText(), ""));
        Overrides overrides = Files.exists(source.resolve(OVERRIDES))
                ? Overrides.read(
                        source.resolve(OVERRIDES),
                        assignment.points(),
                        assignment.terms().zone())
                : Overrides.NONE;
        // Only one student is in sight here, so a name could be a namesake's. Ids and addresses cannot.
        Set<String> ids = Stream.of("sid", "email")
                .flatMap(key -> metadata.path("users").findValuesAsText(key).stream())
                .map(id -> id.toLowerCase(Locale.ROOT))
                .collect(toSet());
        List<Ruling> rulings = overrides.rulings().stream()
                .filter(ruling -> ids.contains(ruling.student().toLowerCase(Locale.ROOT)))
                .toList();
        sandbox.requireWorking();
        SubmissionResult result = new Grader(assignment.exercises())
                .grade(Submission.local(List.of(root.resolve("submission"))), sandbox)
                .total(
                        identity,
                        new Adjuster(assignment.terms(), assignment.points(), Map.of(identity.id(), rulings)),
                        "");
        WholeFile.write(
                root.resolve("results/results.json"),
                out -> ResultsFile.write(GradescopeResults.of(assignment, result.forStudent()), out));
        return result.score() != null;
    }

    private JsonNode metadata() {
        Path file = root.resolve("submission_metadata.json");
        try {
            return Files.exists(file) ? new ObjectMapper().readTree(file.toFile()) : MissingNode.getInstance();
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }
}
