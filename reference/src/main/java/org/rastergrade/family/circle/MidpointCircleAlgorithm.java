package org.rastergrade.family.circle;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.Step;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.algorithm.Words;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.recurrence.RecurrenceFaults;
import org.rastergrade.trace.Trace;

/** A circle that is drawn with one of the given forms of the midpoint variable. All give the same pixels. */
record MidpointCircleAlgorithm(String id, Object solution, List<CircleForm> forms) implements Algorithm {
    @Override
    public Shape shape() {
        return new CircleShape();
    }

    @Override
    public List<Convention> conventions() {
        return forms.stream().map(CircleForm::convention).toList();
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        return FlawedCircle.mistakes(forms.get(0));
    }

    @Override
    public Walk walk(Problem problem, Trace drawn, Convention convention, boolean pinned) {
        return walk(problem, drawn, (CircleForm) convention.solution());
    }

    static Walk walk(Problem problem, Trace drawn, CircleForm form) {
        Circle circle = Circle.of(problem.input());
        boolean right = drawn.picture().matches(problem.reference().picture(), 0);
        List<Boolean> moves = right ? List.of() : Arc.moves(circle, Arc.folded(circle, drawn));
        // A wrong path reaches the diagonal sooner or later than the right one, and is owed a value for each of its
        // steps.
        boolean arrived = !right && moves.size() + 1 >= circle.r() - Collections.frequency(moves, true);
        double[] expected = new double[arrived && !moves.isEmpty() ? moves.size() : circle.steps()];
        int[] y = new int[expected.length + 1];
        y[0] = circle.r();
        for (int x = 0; x < expected.length; x++) {
            int diagonals = circle.r() - y[x];
            expected[x] = form.value(circle, x, diagonals);
            boolean diagonal = x < moves.size() ? moves.get(x) : circle.at(x, diagonals) >= 0;
            y[x + 1] = diagonal ? y[x] - 1 : y[x];
        }
        return new Walk(
                expected,
                Walk.EXACT,
                -1,
                x -> new Step(
                        circle.pixel(x, y[x]),
                        circle.pixel(x + 1, y[x]),
                        circle.pixel(x + 1, y[x] - 1),
                        circle.pixel(x + 1, y[x + 1])));
    }

    @Override
    public List<Diagnosis> diagnose(Evidence evidence) {
        return CircleFaults.diagnose(evidence, arcs -> recurrence(evidence, arcs));
    }

    private List<Diagnosis> recurrence(Evidence evidence, List<Arc> arcs) {
        Optional<Diagnosis> foreign = evidence.decisionsMarked() ? foreignForm(arcs) : Optional.empty();
        return foreign.map(List::of)
                .orElseGet(() -> RecurrenceFaults.diagnose(
                        arcs.stream().map(Arc::route).toList(),
                        forms.stream().map(CircleForm::scaling).toList(),
                        arcs.stream()
                                .filter(arc -> !arc.onCourse())
                                .findFirst()
                                .map(arc -> Words.sentence(arc.observation()))));
    }

    /** The variable of the other circle exercise: correct, but not what was asked for. */
    private Optional<Diagnosis> foreignForm(List<Arc> arcs) {
        List<Observation> stepping = arcs.stream()
                .filter(arc -> arc.circle().r() > 2)
                .map(Arc::observation)
                .toList();
        for (CircleForm form : CircleForm.values()) {
            if (!forms.contains(form)
                    && !stepping.isEmpty()
                    && stepping.stream()
                            .allMatch(each ->
                                    walk(each.problem(), each.trace(), form).credit(each.trace()) == 1)) {
                Observation first = stepping.get(0);
                return Optional.of(new Diagnosis(
                        "other-convention",
                        "Your decision variable is a correct one that starts at " + form.start
                                + ", but this exercise asks for the one that starts at " + forms.get(0).start + ". On "
                                + first.where() + " yours begins with "
                                + Words.number(first.trace().decision(0)) + " instead of "
                                + Words.number(first.problem().reference().decision(0)) + "."));
            }
        }
        return Optional.empty();
    }
}
