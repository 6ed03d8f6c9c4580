package org.rastergrade.output.page;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rastergrade.output.text.ClassStatistics;
import org.rastergrade.results.Diagnosis;
import org.rastergrade.results.Results;
import org.rastergrade.results.Scores;
import org.rastergrade.results.SubmissionResult;

/** The instructor's page. */
public record ClassPage(Results results) {
    public static final String NAME = "index.html";

    public String html() {
        return Pages.render("class.jte", this);
    }

    public ClassStatistics statistics() {
        return new ClassStatistics(results);
    }

    /** The lower edge of a bar of the histogram. */
    public String binLabel(int bin) {
        return Scores.format(statistics().max() * bin / ClassStatistics.BINS);
    }

    /** What a score sorts by. An unknown one goes below zero. */
    public String sortKey(@Nullable Double score) {
        return score == null ? "-1" : Scores.format(score);
    }

    public String mistakes(SubmissionResult student) {
        return student.exercises().stream()
                .flatMap(each -> each.diagnoses().stream())
                .map(Diagnosis::id)
                .distinct()
                .collect(joining(", "));
    }

    public List<String> hiddenFailures(SubmissionResult student) {
        return student.exercises().stream()
                .flatMap(each -> each.hiddenFailures().stream().map(failure -> each.id() + ", " + failure))
                .toList();
    }
}
