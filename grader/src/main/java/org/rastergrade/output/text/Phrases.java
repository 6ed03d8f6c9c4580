package org.rastergrade.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.rastergrade.algorithm.Words;
import org.rastergrade.results.Adjustment;
import org.rastergrade.results.Diagnosis;
import org.rastergrade.results.Effort;
import org.rastergrade.results.ExerciseResult;
import org.rastergrade.results.Place;
import org.rastergrade.results.Scores;
import org.rastergrade.results.Status;

/** Wording that the terminal and the pages share. */
public final class Phrases {
    private Phrases() {}

    public static String status(Status status) {
        return status.id().replace('-', ' ');
    }

    /** Such as "late: -1 (handed in ...)". */
    public static String adjustment(Adjustment adjustment) {
        return adjustment.kind()
                + (adjustment.kind().equals(Adjustment.EXTENSION) ? "" : " " + signed(adjustment.points())) + " ("
                + adjustment.reason() + ")";
    }

    public static String signed(double points) {
        return (points > 0 ? "+" : "") + Scores.format(points);
    }

    /** Empty, or a sentence behind a space. */
    public static String hiddenRemain(int withheld) {
        return withheld == 0
                ? ""
                : " " + Words.count(withheld, "hidden case") + (withheld == 1 ? " remains" : " remain")
                        + " for grading.";
    }

    /** Such as "-2 points". */
    public static String points(double points) {
        return signed(points) + (Math.abs(points) == 1 ? " point" : " points");
    }

    /** Such as "Line.java:12, 20", with each file named once. */
    public static String lines(List<Place> places) {
        StringJoiner lines = new StringJoiner(", ");
        for (int i = 0; i < places.size(); i++) {
            Place place = places.get(i);
            lines.add(
                    i > 0 && places.get(i - 1).file().equals(place.file())
                            ? Integer.toString(place.line())
                            : place.toString());
        }
        return lines.toString();
    }

    /** A mistake as one line of a bill. */
    public static String billed(Diagnosis diagnosis, double points) {
        String where = diagnosis.places().isEmpty() ? "" : lines(diagnosis.places()) + ", ";
        return diagnosis.message() + " (" + where + points(points) + ")";
    }

    /** Work that has earned something is not called a failure. */
    public static String outcome(ExerciseResult result) {
        return isPartlyRight(result) ? "partly right" : status(result.status());
    }

    public static boolean isPartlyRight(ExerciseResult result) {
        return result.status() == Status.FAILED && Objects.requireNonNullElse(result.score(), 0.0) > 0;
    }

    public static List<String> technique(ExerciseResult result) {
        List<String> facts = new ArrayList<>();
        if (!result.convention().isEmpty()) {
            facts.add("Convention recognised: " + result.convention() + ".");
        }
        Effort effort = result.effort();
        if (effort != null) {
            Double reference = effort.referenceStepsPerPixel();
            facts.add("Work: " + Words.number(effort.stepsPerPixel()) + " bytecode steps per pixel"
                    + (reference == null
                            ? "."
                            : " (the reference takes " + Words.number(reference) + " on the same cases)."));
        }
        return facts;
    }
}
