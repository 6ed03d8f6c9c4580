package org.rastergrade.family.realcircle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.trace.Pixel;

/**
 * The course and the rounding that account for the pixels a program drew. Pixels that it left out do not count, so a
 * fit holds whatever else is wrong with its loop or its mirror images.
 */
record Fit(Course course, Snap snap) {
    /** The share of a drawing, on average, that may stay unexplained. */
    private static final double UNEXPLAINED = 0.05;
    /** What each mistake must explain beyond a fit without it. */
    private static final double PER_MISTAKE = 0.002;

    static Optional<Fit> best(List<Course> courses, List<Observation> observations) {
        Optional<Fit> best = Optional.empty();
        double least = UNEXPLAINED;
        for (Snap snap : Snap.values()) {
            for (Course course : courses) {
                Fit fit = new Fit(course, snap);
                double cost = fit.cost(observations, least);
                if (cost < least) {
                    least = cost;
                    best = Optional.of(fit);
                }
            }
        }
        return best;
    }

    /** Starts with the largest circles, which rule out a bad fit soonest. */
    private double cost(List<Observation> observations, double limit) {
        double cost = PER_MISTAKE * ((course.isRight() ? 0 : 1) + (snap == Snap.NEAREST ? 0 : 1));
        for (int i = observations.size() - 1; i >= 0 && cost < limit; i--) {
            Observation observation = observations.get(i);
            Set<Pixel> reach = course.reach(Figure.of(observation), snap);
            List<Pixel> drawn = observation.drawn().pixels();
            double strays = (double)
                    drawn.stream().filter(pixel -> !reach.contains(pixel)).count();
            cost += strays / drawn.size() / observations.size();
        }
        return cost;
    }

    List<Diagnosis> diagnoses(Observation witness) {
        List<Diagnosis> found = new ArrayList<>();
        if (!course.isRight()) {
            found.add(new Diagnosis(
                    course.id(),
                    Words.sentence(witness) + " That is what happens when " + course.description() + ". "
                            + course.hint()));
        }
        if (snap != Snap.NEAREST) {
            found.add(new Diagnosis("truncation", Words.sentence(witness) + " " + snap.hint));
        }
        return found;
    }
}
