package org.rastergrade.exercise;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.sandbox.protocol.Call;
import org.rastergrade.sandbox.protocol.Target;

/** An exercise, with the reference's trace for every case. */
public record Exercise(
        Heading heading, Algorithm algorithm, Marking marking, List<Case> cases, Optional<OwnReference> ownReference) {
    /**
     * What a student is told.
     *
     * @param className the class to grade, or empty
     * @param withheld the number of hidden cases that were left out of this copy
     */
    public record Heading(String id, String title, String statement, String className, double points, int withheld) {}

    /** Puts the public cases first. */
    public Exercise {
        cases = cases.stream().sorted(Comparator.comparing(Case::hidden)).toList();
    }

    public String id() {
        return heading.id();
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
                heading.points(),
                heading.withheld() + cases.size() - open.size());
        return new Exercise(told, algorithm, marking, open, Optional.empty());
    }

    public Exercise worth(double points) {
        return new Exercise(
                new Heading(
                        id(), heading.title(), heading.statement(), heading.className(), points, heading.withheld()),
                algorithm,
                marking,
                cases,
                ownReference);
    }

    public Exercise withCases(List<Case> chosen) {
        return new Exercise(heading, algorithm, marking, chosen, ownReference);
    }

    public Call call(Problem problem) {
        return marking.limits().call(problem.input(), algorithm.size(problem));
    }

    /** The class to look for, when this is graded together with the given exercises. */
    public Target target(List<Exercise> run) {
        List<String> otherNames = run.stream()
                .map(each -> each.heading.className())
                .filter(name -> !name.isEmpty() && !name.equals(heading.className()))
                .toList();
        return new Target(shape().type().getSimpleName(), heading.className(), otherNames);
    }
}
