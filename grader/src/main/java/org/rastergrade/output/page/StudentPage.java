package org.rastergrade.output.page;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rastergrade.assess.judge.Exhibit;
import org.rastergrade.assess.mark.Feedback;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.results.Place;
import org.rastergrade.results.SubmissionResult;
import org.rastergrade.run.protocol.SourceFile;

/** One student's page. It is given only what that student may see, so no template can let anything else slip. */
public final class StudentPage {
    public final String title;
    public final SubmissionResult result;
    public final List<Verdict> verdicts;
    public final List<SourceListing> listings;

    private StudentPage(String title, SubmissionResult result, List<Verdict> verdicts, List<SourceFile> sources) {
        this.title = title;
        this.result = result;
        this.verdicts = verdicts;
        listings = SourceListing.of(sources, verdicts);
    }

    public static StudentPage of(
            String title, SubmissionResult result, List<Verdict> verdicts, List<SourceFile> sources) {
        return new StudentPage(
                title,
                result.forStudent(),
                verdicts.stream().map(Verdict::forStudent).toList(),
                sources);
    }

    public String html() {
        return Pages.render("student.jte", this);
    }

    /** The input that the diagnosis cites and the first failing case; or, for work that passes, the exercise's first case. */
    public List<Exhibit> exhibits(Verdict verdict) {
        Feedback feedback = verdict.feedback();
        return feedback.cited().isEmpty()
                ? feedback.cases().stream().limit(1).toList()
                : Stream.concat(feedback.cited().stream(), feedback.firstOtherFailure().stream())
                        .toList();
    }

    /** The first public case that printed anything, unless the one in the picture did. */
    public Optional<Exhibit> printer(Verdict verdict) {
        return Stream.concat(exhibits(verdict).stream(), verdict.feedback().cases().stream())
                .filter(each -> !each.printed().isEmpty())
                .findFirst();
    }

    /** The student's own text of a line. */
    public String quoted(Place place) {
        return listings.stream()
                .filter(each -> each.path().equals(place.file()))
                .flatMap(each -> each.lines().stream())
                .filter(line -> line.number() == place.line())
                .map(line -> line.text().strip())
                .findFirst()
                .orElse("");
    }

    /** The anchor of a source line on this page. */
    public String anchor(Place site) {
        return listings.stream()
                .filter(each -> each.path().equals(site.file()))
                .findFirst()
                .map(each -> each.anchor(site.line()))
                .orElse("");
    }
}
