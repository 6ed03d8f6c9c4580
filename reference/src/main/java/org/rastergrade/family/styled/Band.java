package org.rastergrade.family.styled;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.family.line.PlainLines;
import org.rastergrade.family.line.Segment;
import org.rastergrade.trace.Pixel;

/**
 * A drawn styled line, read step by step.
 *
 * @param offsets for each step that has pixels, how far each is from the thin line, in rising order
 */
record Band(Observation observation, Stroke stroke, Map<Integer, List<Integer>> offsets) {
    static Band of(Observation observation) {
        Stroke stroke = Stroke.of(observation.input());
        Segment line = stroke.line();
        Map<Integer, List<Integer>> offsets = new HashMap<>();
        for (Pixel pixel : observation.drawn().pixels()) {
            int step = line.along(pixel.x(), pixel.y());
            Pixel middle = PlainLines.choices(line, step).get(0);
            offsets.computeIfAbsent(step, key -> new ArrayList<>())
                    .add(pixel.x() - middle.x() + pixel.y() - middle.y());
        }
        return new Band(observation, stroke, offsets);
    }

    Segment line() {
        return stroke.line();
    }

    List<Integer> at(int step) {
        return offsets.getOrDefault(step, List.of());
    }

    /** The span halfway along, where mistakes at the ends do not reach. */
    List<Integer> midway() {
        return at(line().major() / 2);
    }

    /** Whether it runs along an axis toward greater x, which every line routine gets right first. */
    boolean rightward() {
        return line().minor() == 0 && line().x1() > line().x0();
    }

    /** The steps between the ends whose thin pixel is inside the window and off its border. */
    IntStream innerSteps() {
        return IntStream.range(1, line().major()).filter(step -> {
            Pixel pixel = PlainLines.choices(line(), step).get(0);
            return Math.min(pixel.x(), pixel.y()) > 0 && Math.max(pixel.x(), pixel.y()) < Stroke.EDGE;
        });
    }

    Diagnosis diagnosis(String id, String hint) {
        return new Diagnosis(id, Words.sentence(observation) + " " + hint);
    }
}
