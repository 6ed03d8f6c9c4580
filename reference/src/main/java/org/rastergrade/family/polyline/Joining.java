package org.rastergrade.family.polyline;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.family.line.Segment;

/** Which vertices of a list are joined. */
enum Joining {
    CHAIN(1),
    PAIRS(2);

    /** How far it is in the list from the start of one segment to the start of the next. */
    final int stride;

    Joining(int stride) {
        this.stride = stride;
    }

    List<Segment> segments(Vertices vertices) {
        if (this == CHAIN && vertices.count() == 1) {
            return List.of(vertices.segment(0, 0));
        }
        List<Segment> segments = new ArrayList<>();
        for (int i = 0; i + 1 < vertices.count(); i += stride) {
            segments.add(vertices.segment(i, i + 1));
        }
        return segments;
    }
}
