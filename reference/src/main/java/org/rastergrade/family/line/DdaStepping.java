package org.rastergrade.family.line;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.algorithm.Stepping;
import org.rastergrade.algorithm.Walk;
import org.rastergrade.proof.SourceMistakes;
import org.rastergrade.trace.Pixel;

/** A DDA by hand. A row's value is the real coordinate on the shorter axis, before it is rounded. */
record DdaStepping(LineArc line, List<Mistake> mistakes) implements Stepping {
    /** Values may be written with one decimal. */
    private static final double TOLERANCE = 0.0501;

    private boolean isX() {
        return line.across().x() != 0;
    }

    private double increment() {
        return (line.across().x() + line.across().y()) * line.minor() / Math.max(1.0, line.major());
    }

    private int coordinate(Pixel pixel) {
        return isX() ? pixel.x() : pixel.y();
    }

    private Pixel next(State state, double coordinate) {
        Pixel straight = line.next(state.at(), 0, false);
        return isX() ? new Pixel((int) coordinate, straight.y()) : new Pixel(straight.x(), (int) coordinate);
    }

    @Override
    public List<State> openings() {
        return List.of(new State(line.start(), 0, coordinate(line.start()) + increment(), false));
    }

    @Override
    public List<State> after(State state, Pixel taken) {
        double exact = coordinate(line.start()) + increment() * (line.stepsTo(taken, line.along()) + 1);
        return List.of(new State(taken, 0, state.value() + increment(), false), new State(taken, 0, exact, false));
    }

    @Override
    public List<Pixel> candidates(State state) {
        return List.of(next(state, Math.floor(state.value())), next(state, Math.ceil(state.value())));
    }

    @Override
    public List<Pixel> choices(State state) {
        return List.of(
                next(state, Math.floor(state.value() + 0.5 + Walk.EXACT)),
                next(state, Math.floor(state.value() + 0.5 - Walk.EXACT)));
    }

    @Override
    public boolean isOver(Pixel at) {
        return line.isOver(at);
    }

    @Override
    public boolean hasFixedLength() {
        return true;
    }

    @Override
    public Map<Mistake, Pixel> wrongChoices(State state) {
        return Map.of(SourceMistakes.TRUNCATION, next(state, state.value()));
    }

    @Override
    public Map<Mistake, List<Double>> wrongUpdates(State state, Pixel taken) {
        return Map.of(CourseMistakes.INTEGER_SLOPE, List.of(state.value() + (int) increment()));
    }

    @Override
    public double tolerance() {
        return TOLERANCE;
    }

    @Override
    public Optional<Boolean> roundsX() {
        return Optional.of(isX());
    }
}
