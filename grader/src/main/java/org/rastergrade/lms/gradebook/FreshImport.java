package org.rastergrade.lms.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.fault.BadInputException;
import org.rastergrade.lms.Lms;
import org.rastergrade.report.Letter;
import org.rastergrade.results.Origin;
import org.rastergrade.results.Results;
import org.rastergrade.results.Scores;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.table.Style;

/** An import file that is made from the download alone, without an exported gradebook. */
public final class FreshImport {
    private final Results results;
    private final Lms target;
    private final boolean fromFolder;
    private final Account account = new Account();

    private FreshImport(Results results, Lms target) {
        this.results = results;
        this.target = target;
        fromFolder = Lms.of(results.lms()) == Lms.FOLDER;
    }

    public static Upload write(Results results, Lms target, Filler.Options options) {
        Lms source = Lms.of(results.lms());
        if (target == Lms.FOLDER || (source != target && source != Lms.FOLDER)) {
            throw new BadInputException("these submissions came from " + source.title() + ", so --format " + target.id()
                    + " cannot match them. Use --gradebook");
        }
        double maximum = options.maximum()
                .orElse(results.submissions().stream()
                        .mapToDouble(SubmissionResult::max)
                        .max()
                        .orElse(0));
        return new FreshImport(results, target)
                .write(Style.neutral(options.column().orElse(results.title())), maximum);
    }

    private Upload write(String title, double maximum) {
        List<List<String>> rows = new ArrayList<>(frame(title, Scores.format(maximum)));
        int frameRows = rows.size();
        for (SubmissionResult result : results.submissions()) {
            String label = result.identity().label();
            if (!result.counts() && result.unread()) {
                account.add(Account.Topic.LEFT_ALONE, label + Account.UNREAD);
            } else if (!result.counts()) {
                account.add(Account.Topic.ABSENT, label + ": nothing that could be graded");
            } else if (result.score() == null) {
                account.add(Account.Topic.LEFT_ALONE, label + ": grader error, so there is no score");
            } else if (keys(result).isEmpty()) {
                account.add(
                        Account.Topic.UNMATCHED, label + ": the download has no certain id for it; use --gradebook");
            } else {
                String score = Scores.format(Scores.scale(result.score(), result.max(), maximum));
                keys(result).forEach(key -> rows.add(row(Style.neutral(key), result, score)));
                account.add(Account.Topic.CHANGED, label + ": " + score);
            }
        }
        if (rows.size() == frameRows && !account.about(Account.Topic.UNMATCHED).isEmpty()) {
            throw new BadInputException("this download holds no ids that " + target.title()
                    + " can match. Export its gradebook, and use --gradebook");
        }
        warning(title).ifPresent(warning -> account.add(Account.Topic.WARNING, warning));
        return new Upload(rows, Style.PLAIN, account, Set.of());
    }

    private List<String> keys(SubmissionResult result) {
        Origin origin = result.origin();
        String key = fromFolder ? result.id() : target == Lms.BRIGHTSPACE ? origin.username() : origin.key();
        if (key.isEmpty() || key.startsWith("anon_") || !origin.otherKeys().isEmpty()) {
            return List.of();
        }
        return origin.members().isEmpty() ? List.of(key) : origin.members();
    }

    private List<List<String>> frame(String title, String maximum) {
        return switch (target) {
            case CANVAS ->
                List.of(
                        List.of("Student", "ID", "SIS Login ID", "Section", title),
                        List.of("    Points Possible", "", "", "", maximum));
            case MOODLE ->
                List.of(
                        fromFolder
                                ? List.of("Username", title)
                                : List.of("Identifier", "Full name", "Grade", "Last modified (grade)"));
            case BRIGHTSPACE ->
                List.of(List.of("OrgDefinedId", "Username", title + " Points Grade", "End-of-Line Indicator"));
            case SAKAI -> List.of(List.of("Student ID", "Name", title + " [" + maximum + "]", "* " + title));
            case BLACKBOARD, FOLDER -> List.of(List.of("Username", title));
        };
    }

    private List<String> row(String key, SubmissionResult result, String score) {
        String name = Style.neutral(result.displayName());
        return switch (target) {
            case CANVAS -> List.of(name, fromFolder ? "" : key, fromFolder ? key : "", "", score);
            case MOODLE -> fromFolder ? List.of(key, score) : List.of("Participant " + key, name, score, "-");
            case BRIGHTSPACE ->
                key.matches("\\d+") ? List.of("#" + key, "", score, "#") : List.of("", "#" + key, score, "#");
            case SAKAI -> List.of(key, name, score, Style.neutral(Letter.headline(result)));
            case BLACKBOARD, FOLDER -> List.of(key, score);
        };
    }

    private Optional<String> warning(String title) {
        if (fromFolder) {
            return Optional.of("The submissions' names were taken as usernames.");
        }
        return switch (target) {
            case MOODLE ->
                Optional.of(
                        "This fits an English Moodle and individual submissions. For groups use --gradebook: a group's number can be that of another participant.");
            case BLACKBOARD ->
                Optional.of(
                        "Blackboard makes a new column unless --column gives the whole heading of an existing one, with its |number.");
            case CANVAS ->
                CanvasBook.IGNORED.matcher(title).find()
                        ? Optional.of(
                                "Canvas will ignore a column called '" + title + "'. Choose another with --column.")
                        : Optional.empty();
            case BRIGHTSPACE, SAKAI, FOLDER -> Optional.empty();
        };
    }
}
