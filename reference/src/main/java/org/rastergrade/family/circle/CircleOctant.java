package org.rastergrade.family.circle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rastergrade.family.recurrence.Recurrence;
import org.rastergrade.family.recurrence.Scaling;
import org.rastergrade.family.recurrence.SteppedFigure;
import org.rastergrade.trace.Pixel;
import org.rastergrade.trace.Trace;

/** The octant of a circle from (0, r) to the diagonal, whose standard value is the midpoint variable p. */
record CircleOctant(Circle circle, List<CircleForm> forms) implements SteppedFigure, Recurrence {
    @Override
    public List<Recurrence> firstLoops() {
        return List.of(this);
    }

    @Override
    public Pixel fold(Pixel pixel) {
        return circle.fold(pixel);
    }

    @Override
    public List<Pixel> images(Pixel point) {
        return circle.images(circle.pixel(point.x(), point.y()));
    }

    @Override
    public double at(double steps, double diagonals) {
        double x = steps + 1;
        double y = circle.r() - diagonals;
        return x * x + y * y - y - (double) circle.r() * circle.r();
    }

    @Override
    public Pixel point(int steps, int diagonals) {
        return fold(circle.pixel(steps, circle.r() - diagonals));
    }

    @Override
    public boolean isComplete(int steps, int diagonals) {
        return steps >= circle.r() - diagonals;
    }

    @Override
    public List<Scaling> scalings(double start) {
        return forms.stream().map(CircleForm::scaling).toList();
    }

    /** Bresenham's 2p + 1 is 0 where p is a half below it. */
    @Override
    public double brink() {
        return 0.5;
    }

    @Override
    public double[] startTerms() {
        return new double[] {circle.r() / 2.0, 1};
    }

    @Override
    public double[] updateTerms(int steps, int diagonals) {
        return new double[] {steps, circle.r() - diagonals, 1};
    }

    /** The number of steps between the pixels of the octant. */
    int steps() {
        int steps = 0;
        int diagonals = at(0, 0) >= 0 ? 1 : 0;
        while (steps + 1 <= circle.r() - diagonals) {
            steps++;
            diagonals += at(steps, diagonals) >= 0 ? 1 : 0;
        }
        return steps;
    }

    /**
     * For each regular step of a drawing, whether y fell. A step past the diagonal folds back onto an earlier column, so
     * the first pixel of each column is the one.
     */
    List<Boolean> moves(Trace drawn) {
        Map<Integer, Integer> rows = new HashMap<>();
        for (int plot = 0; plot < drawn.plotCount(); plot++) {
            Pixel point = fold(drawn.pixel(plot));
            rows.putIfAbsent(point.x(), point.y());
        }
        List<Boolean> moves = new ArrayList<>();
        int y = circle.r();
        for (int x = 1; x <= y; x++) {
            int next = rows.getOrDefault(x, -1);
            if (next != y && next != y - 1) {
                break;
            }
            moves.add(next < y);
            y = next;
        }
        return moves;
    }
}
