package org.rastergrade.input.exercise;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.run.Language;
import org.rastergrade.run.Task;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.run.protocol.Target;
import org.rastergrade.trace.Rasterizers;

/**
 * An exercise, with the reference's trace for every case.
 *
 * @param setAside the public cases that were not asked for this time. They earn nothing, but still help to explain.
 */
public record Exercise(
        Heading heading,
        Algorithm algorithm,
        Marking marking,
        List<Case> cases,
        List<Case> setAside,
        Optional<OwnReference> ownReference) {
    /**
     * What a student is told.
     *
     * @param className the class to grade, or empty
     * @param languages those that code may be in; none where the answer is a table
     * @param withheld the number of hidden cases that were left out of this copy
     */
    public record Heading(
            String id,
            String title,
            String statement,
            String className,
            Set<Language> languages,
            double points,
            int withheld) {}

    /** Puts the public cases first. */
    public Exercise {
        cases = cases.stream().sorted(Comparator.comparing(Case::hidden)).toList();
    }

    public String id() {
        return heading.id();
    }

    public boolean isTable() {
        return heading.languages().isEmpty();
    }

    public Shape shape() {
        return algorithm.shape();
    }

    public List<Case> publicCases() {
        return cases.stream().filter(each -> !each.hidden()).toList();
    }

    /** The exercise as a student may have it. */
    public Exercise publicPart() {
        List<Case> open = publicCases();
        Heading told = new Heading(
                id(),
                heading.title(),
                heading.statement(),
                heading.className(),
                heading.languages(),
                heading.points(),
                heading.withheld() + cases.size() - open.size());
        return new Exercise(told, algorithm, marking, open, setAside, Optional.empty());
    }

    public Exercise worth(double points) {
        return new Exercise(
                new Heading(
                        id(),
                        heading.title(),
                        heading.statement(),
                        heading.className(),
                        heading.languages(),
                        points,
                        heading.withheld()),
                algorithm,
                marking,
                cases,
                setAside,
                ownReference);
    }

    public Exercise withCases(List<Case> chosen) {
        return new Exercise(heading, algorithm, marking, chosen, publicCases(), ownReference);
    }

    /** For an instructor's own solution, which is in Java whatever students may use. */
    public Exercise gradingClass(String className) {
        Heading other = new Heading(
                id(),
                heading.title(),
                heading.statement(),
                className,
                Set.of(Language.JAVA),
                heading.points(),
                heading.withheld());
        return new Exercise(other, algorithm, marking, cases, setAside, ownReference);
    }

    /** As an assignment of format 1 means it, when it names a bundled exercise. */
    Exercise markedByCase() {
        return new Exercise(
                heading, algorithm, marking.under(Marking.Scheme.BY_CASE_UNSAID), cases, setAside, ownReference);
    }

    /** Whether a colour is part of the task: it is an input, or the reference uses one. */
    public boolean hasColors() {
        return Stream.concat(cases.stream(), setAside.stream())
                        .anyMatch(each -> each.problem().reference().colored())
                || shape().fields().stream().anyMatch(field -> field.name().matches("colou?r|rgb"));
    }

    public Call call(Problem problem) {
        return marking.limits().call(problem.input(), algorithm.size(problem));
    }

    /** What to look for and to watch, when this is graded together with the given exercises. */
    public Task task(List<Exercise> run) {
        String method = Rasterizers.method(shape().type()).getName();
        List<String> rivals = run.stream()
                .filter(each -> !each.isTable())
                .filter(each ->
                        Rasterizers.method(each.shape().type()).getName().equals(method))
                .map(each -> each.heading.className())
                .toList();
        return new Task(
                target(run),
                shape().type(),
                rivals,
                shape().libraryLines(),
                marking.rules().containsKey(Rule.INTEGER_ONLY));
    }

    /** A sentence on the rules that answers in these languages are not held to, if there are any. */
    public Optional<String> uncheckedRules(Collection<Language> used) {
        List<Language> others =
                used.stream().filter(language -> language != Language.JAVA).toList();
        List<String> rules = marking.rules().keySet().stream()
                .filter(rule -> !others.stream().allMatch(rule::isCheckedIn))
                .map(Rule::id)
                .toList();
        return rules.isEmpty()
                ? Optional.empty()
                : Optional.of((rules.size() == 1 ? "The rule " : "The rules ") + String.join(", ", rules) + " of "
                        + id() + " cannot be checked in " + Language.anyOf(others) + ", and so "
                        + (rules.size() == 1 ? "costs" : "cost") + " nothing there.");
    }

    /** The part of that which concerns Java. */
    public Target target(List<Exercise> run) {
        List<String> otherNames = run.stream()
                .map(each -> each.heading.className())
                .filter(name -> !name.isEmpty() && !name.equals(heading.className()))
                .toList();
        List<SourceFile> interfaces = run.stream()
                .flatMap(each -> TaskShape.sourceOf(each.shape()).stream())
                .distinct()
                .toList();
        return new Target(
                shape().type().getSimpleName(), heading.className(), otherNames, interfaces, marking.byMistake());
    }
}
