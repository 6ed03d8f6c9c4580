package org.rastergrade.assess.mark;

import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Input;
import org.rastergrade.assess.judge.Exhibit;
import org.rastergrade.assess.judge.WorkedTable;
import org.rastergrade.run.Language;

/**
 * What a student may be shown beyond the stored result. It is made from public cases and probes alone.
 *
 * @param cases every public case
 * @param cited the failing input that the first diagnosis speaks of
 * @param files the sources that were compiled
 * @param tables where the answer is a table, each of the student's problems
 * @param typedId the id that the student typed into a worksheet, or empty
 */
public record Feedback(
        List<Exhibit> cases, Optional<Exhibit> cited, List<String> files, List<WorkedTable> tables, String typedId) {
    public Feedback(List<Exhibit> cases, Optional<Exhibit> cited, List<String> files) {
        this(cases, cited, files, List.of(), "");
    }

    public static Feedback ofFiles(List<String> files) {
        return new Feedback(List.of(), Optional.empty(), files);
    }

    /** That of the answer, if one was found. */
    public Optional<Language> language() {
        return files.stream().findFirst().map(Language::of);
    }

    /** The first case that fails, unless it is the cited one too. */
    public Optional<Exhibit> firstOtherFailure() {
        Optional<Input> shown = cited.map(each -> each.observation().input());
        return cases.stream()
                .filter(each -> !each.observation().passed())
                .findFirst()
                .filter(first -> !shown.equals(Optional.of(first.observation().input())));
    }
}
