package org.rastergrade.family.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Convention;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.Stepping;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.algorithm.WorkedExample;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.family.recurrence.AlteredPrograms;
import org.rastergrade.family.recurrence.PlainModels;
import org.rastergrade.family.recurrence.RecurrenceModel;
import org.rastergrade.family.recurrence.Scaling;
import org.rastergrade.family.recurrence.Tampering;
import org.rastergrade.listing.BresenhamLine;
import org.rastergrade.proof.ValueMistakes;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.table.MidpointStepping;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** A line that is drawn with a decision variable. */
record IntegerLineAlgorithm(String id, Object solution) implements Algorithm {
    @Override
    public Shape shape() {
        return new LineShape();
    }

    @Override
    public List<Convention> conventions() {
        return Arrays.stream(LineConvention.values())
                .map(LineConvention::convention)
                .toList();
    }

    @Override
    public Map<String, Object> variants() {
        LineRasterizer fromTheEnd = (x0, y0, x1, y1, out) -> new BresenhamLine().drawLine(x1, y1, x0, y0, out);
        return Map.of("walked from the other end", fromTheEnd);
    }

    /** The increments are those of the classic value, so another form goes without. */
    @Override
    public WorkedExample workedExample(Input input, Trace shown) {
        Segment line = Segment.of(input);
        WorkedExample example = new WorkedExample()
                .with("dx", Math.abs(line.x1() - line.x0()))
                .with("dy", Math.abs(line.y1() - line.y0()));
        if (Arrays.equals(
                shown.decisions(), shape().run(new BresenhamLine(), input).decisions())) {
            example.with(line.steep() ? "2dx" : "2dy", 2.0 * line.minor())
                    .with(line.steep() ? "2dx - 2dy" : "2dy - 2dx", 2.0 * (line.minor() - line.major()));
        }
        return example;
    }

    @Override
    public List<Stepping> steppings(Input input, Optional<Convention> pinned) {
        Segment line = Segment.of(input);
        Optional<LineConvention> convention = pinned.map(LineConvention::of);
        List<Boolean> ties = convention
                .filter(LineConvention::pinsSignAndTies)
                .map(each -> List.of(each.tieIsDiagonal()))
                .orElse(List.of(true, false));
        List<Scaling> forms = convention
                .map(each -> each.forms(true).stream()
                        .map(form -> new Scaling(form.factor(), form.offset(line)))
                        .toList())
                .orElse(LineForm.scalings(line));
        List<Stepping> steppings = new ArrayList<>();
        LineArc.ways(line, ties)
                .forEach((arc, mistakes) -> (mistakes.isEmpty() ? forms : forms.subList(0, 1))
                        .forEach(form ->
                                steppings.add(new MidpointStepping(arc, form.factor(), form.offset(), mistakes))));
        if (pinned.isPresent()) {
            LineForm.scalings(line)
                    .forEach(form -> steppings.add(new MidpointStepping(
                            LineArc.of(line, List.of(true, false)),
                            form.factor(),
                            form.offset(),
                            List.of(ValueMistakes.OTHER_CONVENTION))));
        }
        return steppings;
    }

    @Override
    public List<Model> models() {
        Model loops = new RecurrenceModel(SteppedLine::of, 1, false, List.of());
        return LineMistakes.models(
                this, CourseModel.ofAnyMethod(), loops, PlainModels.otherScale(this), new ErrorTermModel());
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        Tampering tampering = new Tampering(shape(), solution);
        AlteredPrograms altered = new AlteredPrograms(tampering, SteppedLine::of);
        List<WrongProgram> programs = new ArrayList<>(LineMistakes.wrongPrograms(tampering));
        programs.addAll(altered.usual());
        programs.add(altered.wrongAtTies(-1));
        return programs;
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        return LinePixels.nearestCorrect(problem, drawn, 0);
    }

    @Override
    public Walk walk(Problem problem, Trace drawn, Convention convention, boolean pinned) {
        return LineWalks.best(Segment.of(problem.input()), drawn, LineConvention.of(convention), pinned);
    }
}
