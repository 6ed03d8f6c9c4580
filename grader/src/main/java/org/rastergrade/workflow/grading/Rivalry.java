package org.rastergrade.workflow.grading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.rastergrade.assess.judge.Exhibit;
import org.rastergrade.assess.mark.Verdict;
import org.rastergrade.input.exercise.Exercise;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Scores;
import org.rastergrade.results.Status;
import org.rastergrade.run.Language;
import org.rastergrade.run.Task;
import org.rastergrade.run.harness.Signature;

/**
 * Sees that a class or a function answers only one exercise: the one that it fits best. Exercises that name the same class
 * are meant to share it.
 */
final class Rivalry {
    /** An exercise's verdict, with the task that led to it and the name of the answer, which is empty if none was run. */
    record Claim(Task task, Verdict verdict, String answer) {
        private boolean contests(Claim other) {
            return !answer.isEmpty()
                    && answer.equals(other.answer)
                    && !task.target().className().equals(other.task.target().className())
                    && runsTheSameCodeAs(other);
        }

        /** A class may implement several interfaces, and C++ may have one name for functions of different parameters. */
        private boolean runsTheSameCodeAs(Claim other) {
            return verdict.feedback().language().equals(Optional.of(Language.JAVA))
                    ? task.type().equals(other.task.type())
                    : inputCount() == other.inputCount();
        }

        private int inputCount() {
            return Signature.of(task.type()).inputs().size();
        }

        private double share() {
            ExerciseResult result = verdict.result();
            return result.max() == 0 ? 0 : requireNonNull(result.score()) / result.max();
        }

        /**
         * A DDA and Bresenham's line draw alike. Work that reports decision values and keeps the rules is meant for the
         * exercise that has such values, even if it gets them wrong.
         */
        private boolean showsItsMethod() {
            return verdict.result().breaches().isEmpty()
                    && verdict.feedback().cases().stream()
                            .map(Exhibit::observation)
                            .anyMatch(each -> each.trace().decisionCount() > 0
                                    && each.problem().reference().decisionCount() > 0);
        }
    }

    private static final Comparator<Claim> FIT =
            Comparator.comparing(Claim::showsItsMethod).thenComparingDouble(Claim::share);

    private Rivalry() {}

    /** {@code regrade} grades a claim's exercise for another task. */
    static List<Verdict> settle(List<Claim> first, BiFunction<Exercise, Task, Claim> regrade) {
        List<Claim> claims = new ArrayList<>(first);
        for (int next = 0; next < claims.size(); next++) {
            Claim claim = claims.get(next);
            Claim best = claims.stream()
                    .filter(each -> each.equals(claim) || each.contests(claim))
                    .reduce((earlier, later) -> FIT.compare(later, earlier) > 0 ? later : earlier)
                    .orElseThrow();
            if (!best.equals(claim)) {
                Claim second = regrade.apply(claim.verdict.exercise(), claim.task.without(claim.answer));
                claims.set(next, afterLosing(claim, best, second));
                // Its new answer may be contested in turn.
                next = -1;
            }
        }
        return claims.stream().map(Claim::verdict).toList();
    }

    private static Claim afterLosing(Claim lost, Claim winner, Claim second) {
        Exercise exercise = lost.verdict.exercise();
        String ruling = lost.answer + " was graded for "
                + winner.verdict.result().title() + ", which it fits best, and can answer only one exercise.";
        String doubt = "Otherwise it would have earned "
                + Scores.outOf(
                        lost.verdict.result().score(), lost.verdict.result().max()) + ".";
        // A class that has the exercise's own name cannot be taken from it, so the search would find it again.
        if (second.verdict.result().status() != Status.MISSING && !second.answer.equals(lost.answer)) {
            return new Claim(
                    second.task,
                    second.verdict.flagged(ruling + " So " + second.answer + " was graded here."),
                    second.answer);
        }
        String advice = "\nHand in one for each exercise, in files that are named after them.";
        return new Claim(
                second.task,
                Verdict.unrun(exercise, Status.MISSING, ruling + advice, List.of())
                        .flagged(doubt),
                "");
    }
}
