package org.rastergrade.family.clip;

import java.util.List;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.algorithm.WorkedExample;
import org.rastergrade.family.line.Segment;
import org.rastergrade.trace.Trace;

/** Liang-Barsky. Its decision values are the final u1 and u2 of a visible line. */
record ParametricClipAlgorithm(String id, Object solution) implements LineClipAlgorithm {
    private static final double FLOAT_ERROR = 1e-4;

    @Override
    public List<Convention> conventions() {
        return List.of(new Convention("classic", "classic", "is u1 and then u2, for a line that is visible", solution));
    }

    /** What a program reports of a single point, or of a line that it rejects, is free. */
    @Override
    public Walk walk(Problem problem, Trace drawn, Convention convention, boolean pinned) {
        boolean free = drawn.vertices().isEmpty()
                || problem.reference().vertices().isEmpty()
                || Segment.of(problem.input()).major() == 0;
        return Walk.beginningWith(
                FLOAT_ERROR, free ? new double[0] : problem.reference().decisions());
    }

    @Override
    public List<Model> models() {
        return List.of(LineClipMistakes.ofParameters());
    }

    @Override
    public WorkedExample workedExample(Input input, Trace shown) {
        WindowedLine clip = WindowedLine.of(input);
        WorkedExample example = new WorkedExample();
        for (int edge = 1; edge <= Window.SIDES.size(); edge++) {
            Window.Side side = Window.SIDES.get(edge - 1);
            double q = clip.window().depth(clip.at(0), side);
            example.with("p" + edge, q - clip.window().depth(clip.at(1), side)).with("q" + edge, q);
        }
        return shown.decisionCount() == 0
                ? example
                : example.with("u1", shown.decision(0)).with("u2", shown.decision(1));
    }
}
