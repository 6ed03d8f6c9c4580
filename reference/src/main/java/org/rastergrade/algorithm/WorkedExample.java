package org.rastergrade.algorithm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The constants that a textbook works out before its table, and the real points that it then rounds. */
public final class WorkedExample {
    /** A point before rounding. */
    public record RealPoint(double x, double y) {}

    private final Map<String, Double> constants = new LinkedHashMap<>();
    private final List<RealPoint> points = new ArrayList<>();

    public WorkedExample with(String name, double value) {
        constants.put(name, value);
        return this;
    }

    public void visit(double x, double y) {
        points.add(new RealPoint(x, y));
    }

    public Map<String, Double> constants() {
        return constants;
    }

    /** In the order of the steps; none for a method that rounds nothing. */
    public List<RealPoint> points() {
        return points;
    }
}
