package org.rastergrade.family.polyline;

import java.util.List;
import org.rastergrade.algorithm.Field;
import org.rastergrade.algorithm.Input;
import org.rastergrade.family.line.Segment;
import org.rastergrade.trace.Pixel;

/** A list of vertices. */
record Vertices(List<Pixel> all) {
    static final Field POINTS = Field.of("points", Field.Type.POINTS);

    static Vertices of(int[] xs, int[] ys) {
        return new Vertices(Pixel.zip(xs, ys));
    }

    static Vertices of(Input input) {
        return new Vertices(input.points(POINTS));
    }

    int count() {
        return all.size();
    }

    Pixel get(int index) {
        return all.get(index);
    }

    Segment segment(int from, int to) {
        return new Segment(get(from).x(), get(from).y(), get(to).x(), get(to).y());
    }

    Vertices first(int count) {
        return new Vertices(all.subList(0, count));
    }

    Input input() {
        return Input.of(Pixel.xs(all), Pixel.ys(all));
    }
}
