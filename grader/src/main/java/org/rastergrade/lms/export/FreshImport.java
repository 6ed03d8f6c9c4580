package org.rastergrade.lms.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.rastergrade.lms.Lms;
import org.rastergrade.lms.export.ExportReport.Topic;
import org.rastergrade.lms.gradebook.ImportFile;
import org.rastergrade.lms.platform.FreshForm;
import org.rastergrade.lms.platform.NamingHabit;
import org.rastergrade.output.text.Letter;
import org.rastergrade.results.Identity;
import org.rastergrade.results.Origin;
import org.rastergrade.results.PointScale;
import org.rastergrade.results.Results;
import org.rastergrade.results.Scores;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.support.fault.BadInputException;
import org.rastergrade.support.table.Style;

/** An import file that is made from the download alone, without an exported gradebook. */
public final class FreshImport {
    private final Lms target;
    private final FreshForm form;
    private final FreshForm.Item item;
    private final ExportOptions options;
    private final double maximum;
    private final ExportReport report = new ExportReport();

    /** By the student's id. */
    private final Map<String, FreshForm.Grade> grades = new LinkedHashMap<>();

    /** The ids that two submissions claim. */
    private final Set<String> contested = new TreeSet<>();

    private FreshImport(Results results, Lms target, ExportOptions options) {
        this.target = target;
        this.options = options;
        form = target.platform().freshForm();
        maximum = options.maximum()
                .orElse(results.submissions().stream()
                        .mapToDouble(SubmissionResult::max)
                        .max()
                        .orElse(0));
        item = new FreshForm.Item(
                Style.neutral(options.column().orElse(results.title())),
                written(maximum),
                Lms.of(results.lms()) == Lms.FOLDER,
                options.comments());
    }

    public static Upload write(Results results, Lms target, ExportOptions options) {
        Lms source = Lms.of(results.lms());
        if (source != target && source != Lms.FOLDER) {
            throw new BadInputException("these submissions came from " + source.title() + ", so --format " + target.id()
                    + " cannot match them. Use --gradebook");
        }
        return new FreshImport(results, target, options).write(results);
    }

    private Upload write(Results results) {
        List<SubmissionResult> shared = results.submissions().stream()
                .filter(each -> !RowOwners.isPersonal(each))
                .toList();
        List<Identity> identities = options.groups()
                .addMembers(
                        shared.stream().map(SubmissionResult::identity).toList(),
                        Optional.empty(),
                        warning -> report.add(Topic.WARNING, warning));
        for (int index = 0; index < shared.size(); index++) {
            add(shared.get(index), identities.get(index));
        }
        for (String id : contested) {
            grades.remove(id);
            report.add(Topic.UNMATCHED, id + ": ambiguous, since several submissions name this student");
        }
        results.submissions().stream().filter(RowOwners::isPersonal).forEach(result -> add(result, result.identity()));
        if (grades.isEmpty() && !report.about(Topic.UNMATCHED).isEmpty()) {
            throw new BadInputException("this download holds no ids that " + target.title()
                    + " can match. Export its gradebook, and use --gradebook");
        }
        List<List<String>> rows = new ArrayList<>(form.frame(item));
        for (FreshForm.Grade grade : grades.values()) {
            rows.add(form.row(item, grade));
            report.add(
                    Topic.CHANGED, new Identity(grade.id(), grade.name(), Origin.NONE).label() + ": " + grade.score());
        }
        if (item.byUsername()) {
            report.add(Topic.WARNING, "The submissions' names were taken as usernames.");
        }
        form.warnings(item).forEach(warning -> report.add(Topic.WARNING, warning));
        boolean hasZeros =
                grades.values().stream().anyMatch(grade -> grade.score().equals("0"));
        ImportFile file = new ImportFile(
                options.out(), item.title(), Style.PLAIN, List.of(), hasZeros, Optional.empty(), options.archive());
        return new Upload(
                rows,
                List.of(),
                Style.PLAIN,
                report,
                Optional.of(maximum),
                Set.of(),
                LatePenalties.guard(form.importSteps(item, file), results, target),
                Optional.empty());
    }

    private void add(SubmissionResult result, Identity identity) {
        String label = identity.label();
        List<String> ids = ids(identity);
        if (!result.counts() && result.origin().blank()) {
            report.add(Topic.ABSENT, label);
        } else if (!result.counts() || result.score() == null) {
            report.addUnscored(label, result);
        } else if (ids.isEmpty()) {
            report.add(Topic.UNMATCHED, label + ": the download has no certain id for it; use --gradebook");
        } else {
            PointScale scale = new PointScale(result.max(), maximum);
            for (String id : ids) {
                String name = identity.origin().memberNames().getOrDefault(id, result.displayName());
                FreshForm.Grade grade = new FreshForm.Grade(
                        Style.neutral(id),
                        Style.neutral(name),
                        written(scale.score(result.score(), result.max())),
                        Style.neutral(Letter.comment(result, scale)));
                if (grades.put(id, grade) != null) {
                    contested.add(id);
                }
            }
        }
    }

    private List<String> ids(Identity identity) {
        Origin origin = identity.origin();
        if (!origin.members().isEmpty() || !origin.memberOf().isEmpty()) {
            // Members are not listed by the numbers that such an importer knows.
            boolean numbered = target.has(NamingHabit.GROUP_NUMBERS_CLASH) && !item.byUsername();
            List<String> members = origin.members().isEmpty() ? List.of(origin.username()) : origin.members();
            return numbered ? List.of() : members;
        }
        String id = item.byUsername() ? identity.id() : form.id(origin);
        boolean certain = !id.isEmpty()
                && target.platform().importObstacle(id).isEmpty()
                && origin.otherKeys().isEmpty();
        return certain ? List.of(id) : List.of();
    }

    private String written(double points) {
        return Scores.format(points).replace('.', options.decimalComma() ? ',' : '.');
    }
}
