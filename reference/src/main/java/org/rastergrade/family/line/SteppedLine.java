package org.rastergrade.family.line;

import java.util.ArrayList;
import java.util.List;
import org.rastergrade.algorithm.Input;
import org.rastergrade.family.recurrence.Recurrence;
import org.rastergrade.family.recurrence.Scaling;
import org.rastergrade.family.recurrence.SteppedFigure;
import org.rastergrade.trace.Pixel;

/** A line as a path of straight and diagonal steps. */
record SteppedLine(Segment line) implements SteppedFigure {
    static SteppedLine of(Input input) {
        return new SteppedLine(Segment.of(input));
    }

    /** From either end. A wrong step also shows which axis leads on a diagonal, and which way is across on an axis. */
    @Override
    public List<Recurrence> firstLoops() {
        List<Recurrence> loops = new ArrayList<>();
        for (Segment way : List.of(line, line.reversed())) {
            for (int side : way.minor() == 0 ? new int[] {1, -1, 0} : new int[] {1}) {
                loops.add(new LineLoop(way, way.steep(), side));
            }
            if (way.minor() == way.major()) {
                loops.add(new LineLoop(way, true, 1));
            }
        }
        return loops;
    }

    @Override
    public Pixel fold(Pixel pixel) {
        return pixel;
    }

    @Override
    public List<Pixel> images(Pixel point) {
        return List.of(point);
    }

    private record LineLoop(Segment way, boolean yLeads, int side) implements Recurrence {
        @Override
        public double at(double steps, double diagonals) {
            return way.at(steps, diagonals);
        }

        @Override
        public Pixel point(int steps, int diagonals) {
            int across = side * diagonals;
            return new Pixel(
                    way.x0() + way.sx() * (yLeads ? across : steps), way.y0() + way.sy() * (yLeads ? steps : across));
        }

        @Override
        public boolean isComplete(int steps, int diagonals) {
            return steps >= way.major();
        }

        @Override
        public List<Scaling> scalings(double start) {
            return LineForm.scalings(way);
        }

        /** Halving an odd length in integers moves the classic value by 1. */
        @Override
        public double brink() {
            return way.major() % 2;
        }

        @Override
        public double[] startTerms() {
            return new double[] {way.minor(), way.major()};
        }

        @Override
        public double[] updateTerms(int steps, int diagonals) {
            return startTerms();
        }
    }
}
