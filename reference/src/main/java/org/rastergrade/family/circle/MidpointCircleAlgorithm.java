package org.rastergrade.family.circle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.Step;
import org.rastergrade.algorithm.Stepping;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.recurrence.AlteredPrograms;
import org.rastergrade.family.recurrence.PlainModels;
import org.rastergrade.family.recurrence.RecurrenceModel;
import org.rastergrade.family.recurrence.Scaling;
import org.rastergrade.family.recurrence.Tampering;
import org.rastergrade.proof.ValueMistakes;
import org.rastergrade.table.MidpointStepping;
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
    public List<Model> models() {
        return List.of(
                new RecurrenceModel(this::octant, 1, true, List.of()),
                PlainModels.missedEnd(),
                PlainModels.otherScale(this));
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        Tampering tampering = new Tampering(shape(), solution);
        AlteredPrograms altered = new AlteredPrograms(tampering, this::octant);
        List<WrongProgram> programs = new ArrayList<>(CircleGaps.wrongPrograms(tampering));
        programs.addAll(altered.usual());
        programs.add(altered.updatingLate());
        programs.add(tampering.drawing(
                CircleGaps.PAST_DIAGONAL, (input, out) -> forms.get(0).draw(Circle.of(input), 1, out)));
        // 3 - 2r is odd, so it has no tie to get wrong.
        if (forms.contains(CircleForm.MIDPOINT)) {
            programs.add(altered.wrongAtTies(0.5));
        }
        return programs;
    }

    /** Books work around the origin and move the points afterwards, so either will do. */
    @Override
    public List<Stepping> steppings(Input input, Optional<Convention> pinned) {
        Circle circle = Circle.of(input);
        List<CircleForm> accepted =
                pinned.map(each -> List.of((CircleForm) each.solution())).orElse(forms);
        List<Stepping> steppings = new ArrayList<>();
        for (CircleForm form : Stream.concat(accepted.stream(), Stream.of(CircleForm.values()))
                .distinct()
                .toList()) {
            List<Mistake> mistakes = accepted.contains(form)
                    ? List.of()
                    : List.of(forms.contains(form) ? ValueMistakes.OTHER_CONVENTION : ValueMistakes.WRONG_DECISIONS);
            for (Circle placed : List.of(circle, new Circle(0, 0, circle.r()))) {
                steppings.add(new MidpointStepping(new CircleArc(placed, true), form.factor, form.offset, mistakes));
                steppings.add(new MidpointStepping(new CircleArc(placed, false), form.factor, form.offset, mistakes));
            }
        }
        return steppings;
    }

    private CircleOctant octant(Input input) {
        return new CircleOctant(Circle.of(input), forms);
    }

    @Override
    public Walk walk(Problem problem, Trace drawn, Convention convention, boolean pinned) {
        Scaling scaling = ((CircleForm) convention.solution()).scaling();
        CircleOctant octant = octant(problem.input());
        Circle circle = octant.circle();
        boolean right = drawn.picture().matches(problem.reference().picture(), 0);
        List<Boolean> moves = right ? List.of() : octant.moves(drawn);
        // A wrong path reaches the diagonal sooner or later than the right one, and is owed a value for each step.
        boolean arrived = !moves.isEmpty() && moves.size() + 1 >= circle.r() - Collections.frequency(moves, true);
        double[] expected = new double[arrived ? moves.size() : octant.steps()];
        int[] y = new int[expected.length + 1];
        y[0] = circle.r();
        for (int x = 0; x < expected.length; x++) {
            double value = octant.at(x, circle.r() - y[x]);
            expected[x] = scaling.held(value);
            boolean diagonal = x < moves.size() ? moves.get(x) : value >= 0;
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
}
