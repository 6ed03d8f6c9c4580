package org.rastergrade.family.clip;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rastergrade.trace.Vertex;

/** Compares the results of clippers, which may be exact, or rounded at the end. */
final class Outlines {
    /** What a float may lose on coordinates up to a thousand. */
    static final double SLACK = 5e-3;

    private static final int MOST_VERTICES = 400;

    /** They differ where a coordinate ends in a half. */
    private static final List<DoubleUnaryOperator> ROUNDINGS =
            List.of(value -> Math.floor(value + 0.5 + SLACK), value -> Math.ceil(value - 0.5 - SLACK), Math::rint);

    private Outlines() {}

    private static boolean standsFor(double given, double exact) {
        return Double.compare(given, exact) == 0
                || Math.abs(given - exact) <= SLACK + (given == Math.rint(given) ? 0.5 : 0);
    }

    private static boolean standsFor(Vertex given, Vertex exact) {
        return standsFor(given.x(), exact.x()) && standsFor(given.y(), exact.y());
    }

    /** Two ends in either order, or none. A single point may be given once. */
    static boolean sameLine(List<Vertex> given, List<Vertex> exact) {
        if (given.isEmpty() || exact.isEmpty() || given.size() > 2) {
            return given.isEmpty() && exact.isEmpty();
        }
        Vertex first = given.get(0);
        Vertex last = given.get(given.size() - 1);
        return (standsFor(first, exact.get(0)) && standsFor(last, exact.get(1)))
                || (standsFor(first, exact.get(1)) && standsFor(last, exact.get(0)));
    }

    /** The same cycle, in either direction, once repeated and collinear vertices and edges that enclose nothing are gone. */
    static boolean samePolygon(List<Vertex> given, List<Vertex> exact) {
        if (given.size() > MOST_VERTICES
                || !given.stream().allMatch(vertex -> Double.isFinite(vertex.x() + vertex.y()))) {
            return false;
        }
        return ROUNDINGS.stream().anyMatch(rounding -> sameCycle(given, asGiven(exact, given, rounding)));
    }

    /** Puts the program's own vertex in place of each exact one. One that it has dropped is rounded if its own are. */
    private static List<Vertex> asGiven(List<Vertex> exact, List<Vertex> given, DoubleUnaryOperator rounding) {
        boolean rounds = !given.isEmpty()
                && given.stream().allMatch(each -> each.x() == Math.rint(each.x()) && each.y() == Math.rint(each.y()));
        List<Vertex> meant = new ArrayList<>();
        for (Vertex vertex : exact) {
            Vertex likely = rounds
                    ? new Vertex(rounding.applyAsDouble(vertex.x()), rounding.applyAsDouble(vertex.y()))
                    : vertex;
            meant.add(given.stream()
                    .filter(each -> standsFor(each, vertex))
                    .min(Comparator.comparingDouble(likely::distance))
                    .orElse(likely));
        }
        return meant;
    }

    private static boolean sameCycle(List<Vertex> given, List<Vertex> meant) {
        List<Vertex> stops = new ArrayList<>();
        for (Vertex vertex : Stream.concat(given.stream(), meant.stream()).toList()) {
            if (stops.stream().noneMatch(stop -> stop.distance(vertex) <= SLACK)) {
                stops.add(vertex);
            }
        }
        Map<List<Integer>, Integer> theirs = passages(given, stops);
        Map<List<Integer>, Integer> ours = passages(meant, stops);
        if (theirs.equals(ours)) {
            return true;
        }
        ours.replaceAll((stretch, count) -> -count);
        return theirs.equals(ours);
    }

    /** How often, on balance, the cycle runs along each stretch between two neighbouring stops. */
    private static Map<List<Integer>, Integer> passages(List<Vertex> cycle, List<Vertex> stops) {
        Map<List<Integer>, Integer> balance = new HashMap<>();
        for (int i = 0; i < cycle.size(); i++) {
            Vertex from = cycle.get(i);
            Vertex to = cycle.get((i + 1) % cycle.size());
            List<Integer> passed = IntStream.range(0, stops.size())
                    .boxed()
                    .filter(stop -> liesBetween(stops.get(stop), from, to))
                    .sorted(Comparator.comparingDouble(stop -> stops.get(stop).distance(from)))
                    .toList();
            for (int at = 1; at < passed.size(); at++) {
                int a = passed.get(at - 1);
                int b = passed.get(at);
                balance.merge(List.of(Math.min(a, b), Math.max(a, b)), a < b ? 1 : -1, Integer::sum);
            }
        }
        balance.values().removeIf(count -> count == 0);
        return balance;
    }

    private static boolean liesBetween(Vertex point, Vertex from, Vertex to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double along = dx == 0 && dy == 0
                ? 0
                : ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy) / (dx * dx + dy * dy);
        double t = Math.max(0, Math.min(1, along));
        return point.distance(new Vertex(from.x() + t * dx, from.y() + t * dy)) <= SLACK;
    }
}
