package org.rastergrade.family.realcircle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.algorithm.Shape;
import org.rastergrade.algorithm.WrongProgram;
import org.rastergrade.listing.AspectCircle;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** An ordinary circle with x multiplied by the aspect or y divided by it, before or after its points are rounded. */
record AspectCircleAlgorithm() implements Algorithm {
    private static final Stretch X_SCALED = (figure, point) -> point.scaled(figure.aspect(), 1);
    private static final Stretch Y_DIVIDED = (figure, point) -> point.scaled(1, 1 / figure.aspect());
    private static final List<Course> COURSES = courses();

    @FunctionalInterface
    private interface Stretch {
        Offset apply(Figure figure, Offset point);

        default Course.Placement afterMirroring() {
            return (figure, point, image) -> apply(figure, point.image(image));
        }

        default Course.Placement beforeMirroring() {
            return (figure, point, image) -> apply(figure, point).image(image);
        }
    }

    private static List<Course> courses() {
        List<Course> all = new ArrayList<>();
        IntFunction<List<Offset>> exact = SqrtCircleAlgorithm::octant;
        IntFunction<List<Offset>> rounded =
                r -> exact.apply(r).stream().map(Offset::rounded).toList();
        for (IntFunction<List<Offset>> octant : List.of(rounded, exact)) {
            add(all, Course.right(octant), X_SCALED, Y_DIVIDED);
            add(
                    all,
                    Course.wrong(
                            "aspect-ignored",
                            "the circle is not scaled at all",
                            "Where pixels are tall, a round circle spans more columns than rows.",
                            octant),
                    (figure, point) -> point);
            add(
                    all,
                    Course.wrong(
                            "aspect-inverted",
                            "the aspect is upside down, or is applied to the wrong axis",
                            "Columns times their width must come to as much as rows times their height.",
                            octant),
                    (figure, point) -> point.scaled(1 / figure.aspect(), 1),
                    (figure, point) -> point.scaled(1, figure.aspect()));
            add(
                    all,
                    Course.wrong(
                            "aspect-twice",
                            "both x and y are scaled",
                            "Change one of them, and leave the other as it is.",
                            octant),
                    (figure, point) -> point.scaled(figure.aspect(), 1 / figure.aspect()),
                    (figure, point) -> point.scaled(figure.aspect(), figure.aspect()));
            add(
                    all,
                    Course.wrong(
                            "integer-division",
                            "the pixel's height and width are divided in ints",
                            "The aspect needs its fraction.",
                            octant),
                    (figure, point) -> point.scaled(Math.floor(figure.aspect()), 1),
                    (figure, point) -> point.scaled(1, 1 / Math.max(1, Math.floor(figure.aspect()))),
                    (figure, point) -> point.scaled(1, Math.floor(1 / figure.aspect())));
            Course early = Course.wrong(
                    "scaled-before-mirroring",
                    "a point is scaled before its x and y are exchanged",
                    "The scaled figure has only four mirror images: exchange first, then scale.",
                    octant);
            all.add(early.placed(X_SCALED.beforeMirroring()));
            all.add(early.placed(Y_DIVIDED.beforeMirroring()));
        }
        add(
                all,
                Course.wrong(
                        "truncation",
                        "the ordinary circle's y loses its fraction",
                        "Round it to the nearest pixel.",
                        r -> exact.apply(r).stream()
                                .map(point -> new Offset(point.x(), Math.floor(point.y())))
                                .toList()),
                X_SCALED,
                Y_DIVIDED);
        return List.copyOf(all);
    }

    private static void add(List<Course> all, Course course, Stretch... stretches) {
        for (Stretch stretch : stretches) {
            all.add(course.placed(stretch.afterMirroring()));
        }
    }

    @Override
    public String id() {
        return "aspect-circle";
    }

    @Override
    public Shape shape() {
        return new AspectCircleShape();
    }

    @Override
    public Object solution() {
        return new AspectCircle();
    }

    @Override
    public Map<String, Object> variants() {
        Course divided = Course.right(SqrtCircleAlgorithm::octant).placed(Y_DIVIDED.afterMirroring());
        return Map.of("dividing y before it is rounded", new FlawedRealCircle(divided, Set.of()));
    }

    @Override
    public List<WrongProgram> wrongPrograms() {
        return FlawedRealCircle.mistakes(COURSES);
    }

    @Override
    public Picture nearestCorrect(Problem problem, Trace drawn) {
        Picture picture = drawn.picture();
        if (picture.matches(problem.reference().picture(), 0)) {
            return problem.reference().picture();
        }
        Figure figure = Figure.of(problem.input());
        Picture scaled = nearest(figure, X_SCALED, picture);
        if (picture.isEmpty() || picture.matches(scaled, 0)) {
            return scaled;
        }
        Picture divided = nearest(figure, Y_DIVIDED, picture);
        return distance(picture, divided) < distance(picture, scaled) ? divided : scaled;
    }

    private static Picture nearest(Figure figure, Stretch stretch, Picture drawn) {
        List<Spot> spots = new ArrayList<>();
        for (Spot spot : SqrtCircleAlgorithm.spots(figure.r())) {
            Offset exact = spot.readings().get(0);
            spots.add(new Spot(
                    List.of(stretch.apply(figure, exact.rounded()), stretch.apply(figure, exact)), spot.required()));
        }
        return Spot.nearestCorrect(figure.circle(), spots, figure.floatError(), drawn);
    }

    private static int distance(Picture one, Picture other) {
        return one.differences(other, 0).size() + other.differences(one, 0).size();
    }

    @Override
    public List<Diagnosis> diagnose(Evidence evidence) {
        return new RealCircleDiagnosis(evidence).diagnoses(COURSES);
    }
}
