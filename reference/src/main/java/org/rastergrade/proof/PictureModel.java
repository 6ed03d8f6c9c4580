package org.rastergrade.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rastergrade.algorithm.Drawing;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/**
 * A model for a method without decision values whose programs differ by rounding errors, or in where a loop ends. It is
 * shown the drawing, and follows it wherever a program with the same mistakes is free to choose.
 */
public final class PictureModel implements Model {
    private static final Picture BLANK = Picture.of(List.of());

    private final List<Mistake> mistakes;
    private final Painter painter;

    /** The method, with a switch for each mistake. */
    @FunctionalInterface
    public interface Painter {
        /** Of all that programs with these mistakes may draw, the picture that is nearest to the drawing. */
        Picture paint(Input input, List<Mistake> mistakes, Picture drawn);

        /** Whether these mistakes can make a program fail to return in this way. */
        default boolean mayEnd(Input input, List<Mistake> mistakes, Ending ending) {
            return false;
        }
    }

    /** Takes the likelier mistakes first. Those that share an id are ways to make one mistake, and are never mixed. */
    public PictureModel(List<Mistake> mistakes, Painter painter) {
        this.mistakes = mistakes;
        this.painter = painter;
    }

    @Override
    public List<Mistake> mistakes() {
        return mistakes;
    }

    /** The correct picture that is nearest to what was drawn. */
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Picture reference = problem.reference().picture();
        return drawn.picture().matches(reference, 0)
                ? reference
                : painter.paint(problem.input(), List.of(), drawn.picture());
    }

    @Override
    public List<Hypothesis> hypotheses(Evidence evidence) {
        List<Hypothesis> hypotheses = new ArrayList<>();
        for (List<Mistake> mixture : Subsets.of(mistakes, Prover.MOST_MISTAKES)) {
            if (!mixture.isEmpty() && !repeatsAnId(mixture)) {
                hypotheses.add(new Hypothesis(mixture, seen -> predictions(mixture, seen)));
            }
        }
        return hypotheses;
    }

    private static boolean repeatsAnId(List<Mistake> mixture) {
        Set<String> ids = new HashSet<>();
        for (Mistake mistake : mixture) {
            if (!ids.add(mistake.id())) {
                return true;
            }
        }
        return false;
    }

    private List<Prediction> predictions(List<Mistake> mixture, Observation seen) {
        if (seen.returned()) {
            return List.of(Prediction.of(painter.paint(seen.input(), mixture, seen.drawn()), true));
        }
        boolean expected = painter.mayEnd(seen.input(), mixture, seen.trace().ending());
        return expected ? List.of(new Prediction(seen.drawn(), true, true)) : List.of();
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        return mistakes.stream()
                .map(mistake -> mistake.in(program(List.of(mistake))))
                .toList();
    }

    /** A rasterizer that plots what the painter does when it has no drawing to follow. */
    public Drawing program(List<Mistake> mixture) {
        return (input, out) -> {
            Picture picture = painter.paint(input, mixture, BLANK);
            for (Pixel pixel : picture.pixels()) {
                out.color(picture.color(pixel));
                out.plot(pixel.x(), pixel.y());
            }
        };
    }
}
