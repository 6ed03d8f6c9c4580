package org.rastergrade.report;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.results.Adjustment;
import org.rastergrade.results.Effort;
import org.rastergrade.results.ExerciseResult;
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

    /** Leads up to a source position. */
    public static String blame(Observation observation) {
        return observation.returned() ? "The first wrong call came from" : "It stopped at";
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
