package org.rastergrade.family.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.Stepping;
import org.rastergrade.algorithm.WorkedExample;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.recurrence.Tampering;
import org.rastergrade.listing.DdaLine;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** A line that is drawn by rounding real numbers, in float or in double. */
record RoundedLineAlgorithm(String id, Object solution) implements Algorithm {
    @Override
    public Shape shape() {
        return new LineShape();
    }

    @Override
    public Map<String, Object> variants() {
        LineRasterizer inFloat = RoundedLineAlgorithm::drawInFloat;
        return Map.of("in float", inFloat);
    }

    private static void drawInFloat(int x0, int y0, int x1, int y1, Plotter out) {
        int steps = new Segment(x0, y0, x1, y1).major();
        float x = x0;
        float y = y0;
        for (int k = 0; k <= steps; k++) {
            out.plot(Math.round(x), Math.round(y));
            x += (x1 - x0) / (float) steps;
            y += (y1 - y0) / (float) steps;
        }
    }

    @Override
    public WorkedExample workedExample(Input input, Trace shown) {
        Segment line = Segment.of(input);
        LineCourse course = LineCourse.of(line);
        WorkedExample example =
                new WorkedExample().with("dx", line.x1() - line.x0()).with("dy", line.y1() - line.y0());
        if (solution instanceof DdaLine) {
            example.with("steps", course.steps())
                    .with("x increment", course.dx())
                    .with("y increment", course.dy());
        } else if (course.dx() != 0) {
            double slope = course.dy() / course.dx();
            example.with("m", slope).with("b", line.y0() - slope * line.x0());
        }
        for (int step = 0; step <= course.steps(); step++) {
            example.visit(course.x() + step * course.dx(), course.y() + step * course.dy());
        }
        return example;
    }

    @Override
    public List<Stepping> steppings(Input input, Optional<Convention> pinned) {
        List<Stepping> steppings = new ArrayList<>();
        LineArc.ways(Segment.of(input), List.of())
                .forEach((line, mistakes) -> steppings.add(new DdaStepping(line, mistakes)));
        return steppings;
    }

    @Override
    public List<Model> models() {
        return LineMistakes.models(this, CourseModel.ofRealSlopes());
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        Tampering tampering = new Tampering(shape(), solution);
        List<WrongProgram> programs = new ArrayList<>(LineMistakes.wrongPrograms(tampering));
        programs.add(following(tampering, CourseMistakes.OF_SLOPES.get(0), Rounding.NEAREST));
        programs.add(following(tampering, CourseMistakes.NONE, Rounding.CAST));
        programs.add(following(tampering, CourseMistakes.NONE, Rounding.CAST_AFTER_HALF));
        return programs;
    }

    private static WrongProgram following(Tampering tampering, CourseMistakes.Flaw flaw, Rounding rounding) {
        Mistake mistake = (flaw.mistakes().isEmpty() ? rounding.mistakes() : flaw.mistakes()).get(0);
        return tampering.drawing(
                mistake,
                (input, out) -> CourseModel.draw(flaw, rounding, Segment.of(input), Picture.of(List.of()), out));
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        return LinePixels.nearestCorrect(problem, drawn, LinePixels.floatDrift(Segment.of(problem.input())));
    }
}
