package org.rastergrade.lms.gradescope;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.assess.adjustment.LmsTiming;
import org.rastergrade.assess.adjustment.Overrides;
import org.rastergrade.assess.adjustment.Ruling;
import org.rastergrade.lms.gradebook.Student;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.support.fault.BadInputException;

/** What Gradescope tells an autograder about the one submission that it is given. */
public final class SubmissionMetadata {
    private final JsonNode root;

    private SubmissionMetadata(JsonNode root) {
        this.root = root;
    }

    public static SubmissionMetadata read(Path file) {
        try {
            return new SubmissionMetadata(
                    Files.exists(file) ? new ObjectMapper().readTree(file.toFile()) : MissingNode.getInstance());
        } catch (IOException e) {
            throw BadInputException.cannot("read", file, e);
        }
    }

    public Identity identity() {
        return new Identity(
                "submission",
                "",
                new Origin.Builder()
                        .submitted(root.path("created_at").asText(""))
                        .build());
    }

    /** Partners share one score, so the latest of their deadlines counts. */
    public LmsTiming timing() {
        List<Instant> deadlines = new ArrayList<>();
        for (JsonNode user : root.path("users")) {
            dueDate(user).or(() -> dueDate(root)).ifPresent(deadlines::add);
        }
        Optional<Instant> due =
                deadlines.stream().max(Comparator.naturalOrder()).or(() -> dueDate(root));
        return new LmsTiming(Optional.empty(), due, LmsTiming.Verdict.SILENT);
    }

    private static Optional<Instant> dueDate(JsonNode holder) {
        try {
            return Optional.of(OffsetDateTime.parse(
                            holder.path("assignment").path("due_date").asText(""))
                    .toInstant());
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** Only one submission is in sight, so a name could be a namesake's. Ids and addresses cannot. */
    public List<Ruling> rulingsIn(Overrides overrides) {
        Set<String> ids = new HashSet<>();
        for (JsonNode user : root.path("users")) {
            ids.add(Student.plainId(user.path("sid").asText("")));
            ids.add(Student.plainId(user.path("email").asText("")));
        }
        return overrides.rulings().stream()
                .filter(ruling -> ids.contains(Student.plainId(ruling.student())))
                .toList();
    }

    /** A warning for each row that seems to give a name or a username, which {@link #rulingsIn} never takes. */
    public static List<String> unmatchable(Overrides overrides) {
        List<String> warnings = new ArrayList<>();
        for (Ruling ruling : overrides.rulings()) {
            if (!ruling.student().matches("\\S*[@\\d]\\S*")) {
                warnings.add(
                        ruling.place() + ": '" + ruling.student()
                                + "' will never match in Gradescope, unless it is a student's SID. Write the SID or the email address.");
            }
        }
        return warnings;
    }
}
