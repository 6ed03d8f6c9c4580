package org.rastergrade.family.clip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Drawing;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;
import org.rastergrade.trace.Vertex;

/** An algorithm whose result is vertices. Whatever else a program plots is its own affair. */
interface ClipAlgorithm extends Algorithm {
    /** In pixels' worth of work: some programs also draw the window and the result. */
    int SIZE = 200;

    @Override
    default Picture nearestCorrect(Problem problem, Trace drawn) {
        return verticesRight(problem, drawn)
                ? drawn.picture()
                : problem.reference().picture();
    }

    @Override
    default int size(Problem problem) {
        return SIZE;
    }

    /** The reference, with each vertex changed. */
    default Drawing giving(UnaryOperator<List<Vertex>> change) {
        return (input, out) -> {
            Trace right = shape().run(solution(), input);
            Arrays.stream(right.decisions()).forEach(out::decision);
            change.apply(new ArrayList<>(right.vertices())).forEach(vertex -> out.vertex(vertex.x(), vertex.y()));
        };
    }

    @Override
    default Map<String, Object> variants() {
        return Map.of(
                "rounded at the end",
                        giving(vertices -> vertices.stream()
                                .map(each -> new Vertex(Math.rint(each.x()), Math.rint(each.y())))
                                .toList()),
                "in the other order",
                        giving(vertices -> {
                            Collections.reverse(vertices);
                            return vertices;
                        }));
    }
}
