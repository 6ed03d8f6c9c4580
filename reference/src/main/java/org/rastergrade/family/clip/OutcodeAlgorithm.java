package org.rastergrade.family.clip;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Drawing;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.algorithm.WorkedExample;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Trace;
import org.rastergrade.trace.Vertex;

/** Cohen-Sutherland. Its decision values are the outcodes of the two ends, with the four bits in any order. */
record OutcodeAlgorithm(String id, Object solution) implements LineClipAlgorithm {
    /** A correct program whose bits 1, 2, 4 and 8 stand for these edges. */
    private record Coding(List<Window.Side> bits) implements Drawing {
        @Override
        public void draw(Input input, Plotter out) {
            Arrays.stream(outcodes(input)).forEach(out::decision);
            WindowedLine.of(input).clipped().vertices().forEach(end -> out.vertex(end.x(), end.y()));
        }

        double[] outcodes(Input input) {
            WindowedLine clip = WindowedLine.of(input);
            return clip.ends().stream()
                    .mapToDouble(end -> outcode(end, clip.window(), bits))
                    .toArray();
        }

        Convention convention() {
            List<String> words = bits.stream()
                    .map(side -> side.name().toLowerCase(Locale.ROOT))
                    .toList();
            String name = words.stream().map(word -> word.substring(0, 1)).collect(Collectors.joining());
            return new Convention(
                    name, name, "is the outcode, whose bits 1, 2, 4 and 8 stand for " + String.join(", ", words), this);
        }
    }

    private static final List<Convention> CODINGS =
            Cut.orders().stream().map(bits -> new Coding(bits).convention()).toList();

    static int outcode(Vertex point, Window window, List<Window.Side> bits) {
        int code = 0;
        for (int bit = 0; bit < bits.size(); bit++) {
            code |= window.depth(point, bits.get(bit)) < 0 ? 1 << bit : 0;
        }
        return code;
    }

    @Override
    public List<Convention> conventions() {
        return CODINGS;
    }

    @Override
    public Walk walk(Problem problem, Trace drawn, Convention convention, boolean pinned) {
        return Walk.beginningWith(Walk.EXACT, ((Coding) convention.solution()).outcodes(problem.input()));
    }

    @Override
    public List<Model> models() {
        return List.of(LineClipMistakes.ofOutcodes());
    }

    @Override
    public WorkedExample workedExample(Input input, Trace shown) {
        return new WorkedExample()
                .with("outcode of the start", shown.decision(0))
                .with("outcode of the end", shown.decision(1));
    }
}
