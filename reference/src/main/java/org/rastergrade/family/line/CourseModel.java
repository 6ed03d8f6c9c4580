package org.rastergrade.family.line;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.family.line.CourseMistakes.Flaw;
import org.rastergrade.spi.Plotter;
import org.rastergrade.trace.Ending;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** Proves that a program draws straight lines on a wrong course, rounds them wrongly, or both. */
record CourseModel(List<Flaw> flaws, List<Rounding> roundings) implements Model {
    /** A shorter line, or one on an axis or a diagonal, fits many mistakes by chance. */
    private static final int LEAST_STEPS = 4;

    private static final int MOST_STEPS = 40;
    private static final int SAMPLES_PER_OCTANT = 3;

    static CourseModel ofAnyMethod() {
        return new CourseModel(CourseMistakes.OF_LOOPS, List.of(Rounding.NEAREST));
    }

    static CourseModel ofRealSlopes() {
        List<Flaw> flaws = new ArrayList<>(List.of(CourseMistakes.NONE));
        flaws.addAll(CourseMistakes.OF_LOOPS);
        flaws.addAll(CourseMistakes.OF_SLOPES);
        return new CourseModel(flaws, List.of(Rounding.values()));
    }

    @Override
    public List<Mistake> mistakes() {
        Set<Mistake> mistakes = new LinkedHashSet<>();
        flaws.forEach(flaw -> mistakes.addAll(flaw.mistakes()));
        roundings.forEach(rounding -> mistakes.addAll(rounding.mistakes()));
        return List.copyOf(mistakes);
    }

    @Override
    public List<Hypothesis> hypotheses(Evidence evidence) {
        List<Observation> samples = samples(evidence);
        List<Hypothesis> hypotheses = new ArrayList<>();
        for (List<Flaw> alike : byMistake()) {
            for (Rounding rounding : roundings) {
                List<Mistake> mistakes = new ArrayList<>(alike.get(0).mistakes());
                mistakes.addAll(rounding.mistakes());
                if (!mistakes.isEmpty() && isBorneOut(alike, rounding, samples)) {
                    hypotheses.add(new Hypothesis(mistakes, seen -> predictions(alike, rounding, seen)));
                }
            }
        }
        return hypotheses;
    }

    /** A program may make a mistake in one way on shallow lines, and in another on steep ones. */
    private List<List<Flaw>> byMistake() {
        Map<List<Mistake>, List<Flaw>> groups = new LinkedHashMap<>();
        for (Flaw flaw : flaws) {
            groups.computeIfAbsent(flaw.mistakes(), key -> new ArrayList<>()).add(flaw);
        }
        return List.copyOf(groups.values());
    }

    /** A few sloped lines from each octant that are wrong by more than their ends. */
    private static List<Observation> samples(Evidence evidence) {
        int[] taken = new int[8];
        List<Observation> samples = new ArrayList<>();
        for (Observation seen : evidence.matching(each -> each.returned() && !each.pixelsRight())) {
            Segment line = Segment.of(seen.input());
            if (!line.onBoundary()
                    && line.major() >= LEAST_STEPS
                    && line.major() <= MOST_STEPS
                    && taken[line.octant()] < SAMPLES_PER_OCTANT
                    && !follows(CourseMistakes.NONE, Rounding.NEAREST, seen)) {
                taken[line.octant()]++;
                samples.add(seen);
            }
        }
        return samples;
    }

    private static boolean isBorneOut(List<Flaw> alike, Rounding rounding, List<Observation> samples) {
        Set<Boolean> steepness = new HashSet<>();
        for (Observation seen : samples) {
            if (alike.stream().anyMatch(flaw -> follows(flaw, rounding, seen))) {
                steepness.add(Segment.of(seen.input()).steep());
            }
        }
        // Where the shorter axis leads on steep lines alone, the case for them is missing, which is a gap.
        return steepness.size() >= (alike.get(0).mistakes().contains(CourseMistakes.SHORT_AXIS_LEADS) ? 2 : 1);
    }

    /** Whether the drawing has the course's pixels between its ends, and no others there. */
    private static boolean follows(Flaw flaw, Rounding rounding, Observation seen) {
        for (Segment way : ways(seen)) {
            LineCourse course = flaw.course().apply(way);
            Set<Pixel> found = new HashSet<>();
            int step = 0;
            for (; step <= course.steps(); step++) {
                Pixel pixel = course.pixel(step, rounding, way, seen.drawn());
                if (seen.drawn().contains(pixel)) {
                    found.add(pixel);
                } else if (step > 0 && step < course.steps()) {
                    break;
                }
            }
            if (step > course.steps() && found.size() > 1 && !strays(seen, found)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a pixel that is not on the course stands between the ends of the line. */
    private static boolean strays(Observation seen, Set<Pixel> onCourse) {
        Segment line = Segment.of(seen.input());
        for (Pixel pixel : seen.drawn().pixels()) {
            int along = line.along(pixel.x(), pixel.y());
            if (!onCourse.contains(pixel) && along >= 0 && along <= line.major()) {
                return true;
            }
        }
        return false;
    }

    private static List<Prediction> predictions(List<Flaw> alike, Rounding rounding, Observation seen) {
        if (!seen.returned()) {
            boolean dividesByZero = alike.get(0).mistakes().contains(CourseMistakes.INTEGER_SLOPE)
                    && Segment.of(seen.input()).minor() == 0
                    && seen.trace().ending().kind() == Ending.Kind.THREW;
            return List.of(new Prediction(seen.expected(), false, dividesByZero));
        }
        boolean explainsValues = !seen.pixelsRight()
                && (seen.trace().decisionCount() > 0 || seen.drawn().size() == 1);
        List<Prediction> predictions = new ArrayList<>();
        for (Flaw flaw : alike) {
            for (Segment way : ways(seen)) {
                Picture picture = Picture.drawnBy(out -> draw(flaw, rounding, way, seen.drawn(), out));
                predictions.add(Prediction.of(picture, explainsValues));
            }
        }
        return predictions;
    }

    static void draw(Flaw flaw, Rounding rounding, Segment way, Picture drawn, Plotter out) {
        LineCourse course = flaw.course().apply(way);
        for (int step = 0; step <= course.steps(); step++) {
            Pixel pixel = course.pixel(step, rounding, way, drawn);
            out.plot(pixel.x(), pixel.y());
        }
    }

    private static List<Segment> ways(Observation seen) {
        Segment line = Segment.of(seen.input());
        return List.of(line, line.reversed());
    }
}
