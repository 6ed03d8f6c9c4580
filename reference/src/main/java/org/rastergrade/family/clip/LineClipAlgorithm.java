package org.rastergrade.family.clip;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.trace.Trace;
import org.rastergrade.trace.Vertex;

/** What the two ways to clip a line share. */
interface LineClipAlgorithm extends ClipAlgorithm {
    @Override
    default Shape shape() {
        return new LineClipShape();
    }

    /** Where a line only grazes a corner, rounding errors decide whether it is seen. */
    @Override
    default boolean verticesRight(Problem problem, Trace drawn) {
        List<Vertex> exact = problem.reference().vertices();
        boolean grazes = !exact.isEmpty()
                && exact.get(0).distance(exact.get(1)) <= Outlines.SLACK
                && WindowedLine.of(problem.input()).aimsAtACorner();
        return Outlines.sameLine(drawn.vertices(), exact)
                || (grazes && drawn.vertices().isEmpty());
    }

    @Override
    default List<WrongProgram> wrongPrograms() {
        List<WrongProgram> programs = new ArrayList<>(ClipAlgorithm.super.wrongPrograms());
        programs.addAll(LineClipMistakes.overlooking(giving(vertices -> vertices)));
        return programs;
    }
}
