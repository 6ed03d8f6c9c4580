package org.rastergrade.family.clip;

import java.util.Collections;
import java.util.List;
import org.rastergrade.algorithm.Input;
import org.rastergrade.family.line.Segment;
import org.rastergrade.listing.LiangBarsky;
import org.rastergrade.listing.TriangleFill;
import org.rastergrade.trace.Trace;
import org.rastergrade.trace.Vertex;

/** A line and the window that it is clipped to. */
record WindowedLine(Segment line, Window window) {
    static WindowedLine of(Input input) {
        return new WindowedLine(Segment.of(input), Window.of(input, Window.MIN));
    }

    Input input() {
        return Input.of(
                line.x0(), line.y0(), line.x1(), line.y1(), window.xmin(), window.ymin(), window.xmax(), window.ymax());
    }

    List<Vertex> ends() {
        return List.of(new Vertex(line.x0(), line.y0()), new Vertex(line.x1(), line.y1()));
    }

    Vertex at(double u) {
        return new Vertex(line.x0() + u * (line.x1() - line.x0()), line.y0() + u * (line.y1() - line.y0()));
    }

    Trace clipped() {
        return new LineClipShape().run(new LiangBarsky(), input());
    }

    boolean isVisible() {
        return !clipped().vertices().isEmpty();
    }

    /** Whether both ends lie beyond one edge. */
    boolean isPlainlyOutside() {
        return !Collections.disjoint(window.sidesBeyond(ends().get(0)), window.sidesBeyond(ends().get(1)));
    }

    /** Then rounding errors decide whether a cut lands inside, and may keep a correct program cutting for ever. */
    boolean aimsAtACorner() {
        return line.minor() != 0
                && window.corners().stream()
                        .anyMatch(corner -> !ends().contains(corner)
                                && TriangleFill.edge(line.x0(), line.y0(), line.x1(), line.y1(), (int) corner.x(), (int)
                                                corner.y())
                                        == 0);
    }
}
