package org.rastergrade.family.conic;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Diagnoser;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Input;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.flaw.FlawConstant;
import org.rastergrade.flaw.FlawModel;
import org.rastergrade.flaw.FlawSearch;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** The mistakes of any program that computes one arc of a conic and mirrors it. */
public final class FigureFaults {
    /** More drawings would slow the search down and tell no more. */
    private static final int SAMPLE = 24;

    private final ConicShape shape;
    private final Evidence evidence;
    private final Optional<Diagnosis> origin;
    private final Optional<Diagnosis> axes;
    private final List<Observation> studied;

    public FigureFaults(ConicShape shape, Evidence evidence) {
        this.shape = shape;
        this.evidence = evidence;
        origin = new Mirrors(shape).origin(evidence);
        // Curves around (0,0) show the other mistakes even when the origin is mishandled.
        List<Observation> ordinary = evidence.matching(each -> conic(each).ordinary()
                && (each.returned() || each.trace().ending().ranAway()));
        studied = ordinary.stream().anyMatch(this::unmoved)
                ? ordinary.stream().filter(this::unmoved).toList()
                : ordinary;
        axes = new Mirrors(shape).axes(studied);
    }

    /** The small drawings whose arcs can be read. */
    List<Observation> studied() {
        return axes.isPresent() ? List.of() : studied;
    }

    /** The drawings of any size that are in the right place. */
    List<Observation> placed() {
        return evidence.matching(each -> origin.isEmpty() || unmoved(each));
    }

    /** The flaws that give the same arcs, whichever mirror images are drawn. */
    public <F extends FlawConstant> List<Diagnosis> search(List<F> flaws, Function<Set<F>, Object> program) {
        return search(FlawModel.of(flaws, program), this::withoutEnds);
    }

    /** The flaws that give the same pixels in region 1, whatever else goes wrong after it. */
    public <F extends FlawConstant> List<Diagnosis> searchFirstRegion(List<F> flaws, Function<Set<F>, Object> program) {
        BiFunction<Input, Picture, Set<Pixel>> view = (input, picture) -> withoutEnds(input, picture).stream()
                .filter(shape.conic(input).regionTests().get(0))
                .collect(toSet());
        return search(FlawModel.of(flaws, program), view);
    }

    private List<Diagnosis> search(FlawModel model, BiFunction<Input, Picture, Set<Pixel>> view) {
        return new FlawSearch(
                        model,
                        studied().stream().limit(SAMPLE).toList(),
                        (seen, modelled) -> modelled.ending().returned()
                                && view.apply(seen.input(), seen.drawn())
                                        .equals(view.apply(seen.input(), modelled.picture())))
                .diagnoses();
    }

    /** The ends are diagnosed by themselves, and a tip is optional. */
    private Set<Pixel> withoutEnds(Input input, Picture picture) {
        Conic conic = shape.conic(input);
        return conic.fold(picture).stream()
                .filter(point -> point.y() != conic.lastRow() && !point.equals(conic.start()))
                .collect(toSet());
    }

    /** Names all the mistakes, causes before their symptoms. */
    public List<Diagnosis> diagnose(Findings arc) {
        Ends ends = new Ends(shape, studied());
        Optional<Diagnosis> oneRegion = ends.oneRegion();
        List<Diagnosis> found = new ArrayList<>();
        Stream.of(axes, new Mirrors(shape).images(studied), oneRegion)
                .flatMap(Optional::stream)
                .forEach(found::add);
        evidence.first(each -> conic(each).ordinary()
                        && each.trace().ending().ranAway()
                        && (origin.isEmpty() || unmoved(each)))
                .map(Diagnoser::neverEnds)
                .ifPresent(found::add);
        ends.start().ifPresent(found::add);
        ends.lastRow().filter(each -> oneRegion.isEmpty()).ifPresent(found::add);
        found.addAll(Math.min(1, found.size()), arc.chief());
        if (found.isEmpty()) {
            ends.blemish(placed()).ifPresent(found::add);
        }
        Optional<Diagnosis> zero =
                zero(found.isEmpty(), ends.start().or(ends::lastRow).isEmpty());
        origin.ifPresent(diagnosis -> found.add(0, diagnosis));
        zero.ifPresent(found::add);
        found.addAll(arc.further());
        return found;
    }

    /** Most other mistakes spoil a curve of size 0 as well, so beside them only a failure of its own kind counts. */
    private Optional<Diagnosis> zero(boolean onlySuspect, boolean endsDrawn) {
        boolean ordinaryOnesEnd = evidence.first(each -> conic(each).ordinary() && !each.returned())
                .isEmpty();
        List<Observation> failed = placed().stream()
                .filter(each -> conic(each).degenerate() && !each.pixelsRight())
                .toList();
        boolean skipped = placed().stream()
                        .filter(each -> conic(each).degenerate())
                        .allMatch(each -> each.drawn().isEmpty())
                && endsDrawn;
        return failed.stream()
                .filter(each -> each.returned() ? onlySuspect || skipped : ordinaryOnesEnd)
                .findFirst()
                .map(each -> new Diagnosis(
                        shape.wording().zeroId(),
                        Words.sentence(each) + " " + shape.wording().zeroHint()));
    }

    private boolean unmoved(Observation observation) {
        return conic(observation).equals(conic(observation).unmoved());
    }

    private Conic conic(Observation observation) {
        return shape.conic(observation.input());
    }
}
