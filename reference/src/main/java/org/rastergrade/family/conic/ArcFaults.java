package org.rastergrade.family.conic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Observation;
import org.rastergrade.algorithm.Words;
import org.rastergrade.family.recurrence.RecurrenceFaults;
import org.rastergrade.family.recurrence.Route;

/** The mistakes in a midpoint program's two recurrences, and in the switch between them. */
final class ArcFaults {
    private final ConicShape shape;
    private final boolean reporting;
    private final List<Split> splits;

    ArcFaults(ConicShape shape, List<Observation> studied) {
        this.shape = shape;
        List<DrawnArc> arcs = studied.stream()
                .map(each -> DrawnArc.of(shape.conic(each.input()), each))
                .filter(arc -> arc.steps() > 1)
                .toList();
        reporting = 4 * arcs.stream().filter(DrawnArc::reports).count() > 3L * arcs.size();
        splits = new Splitter(
                        arcs.stream().filter(arc -> !reporting || arc.reports()).toList(), reporting)
                .splits();
    }

    /** {@code lookalikes} is asked first about a program whose values cannot be paired with its steps. */
    Findings diagnose(Supplier<List<Diagnosis>> lookalikes) {
        List<Diagnosis> chief = new ArrayList<>(reporting ? reportedLate() : lookalikes.get());
        List<Diagnosis> further = new ArrayList<>();
        if (chief.isEmpty()) {
            for (Region region : Region.values()) {
                List<Diagnosis> found = recurrence(region);
                found.stream().limit(1).forEach(chief::add);
                found.stream().skip(1).forEach(further::add);
            }
            // Wrong updates also move the switch, where a program keeps the sides of its test as running sums.
            regionSwitch().filter(each -> chief.isEmpty()).ifPresent(chief::add);
        }
        gap().ifPresent(chief::add);
        return new Findings(chief, further);
    }

    private List<Diagnosis> recurrence(Region region) {
        // Without values there is no telling how a program settles an open step, so those arcs prove nothing.
        List<Split> telling = splits.stream()
                .filter(split -> split.steps(region).findAny().isPresent())
                .filter(split -> reporting
                        || split.steps(region)
                                .noneMatch(
                                        step -> region.leavesOpen(split.track().value(step))))
                .toList();
        if (region == Region.SECOND && 3 * telling.size() < splits.size()) {
            return List.of();
        }
        List<Route<Leg>> routes =
                telling.stream().map(split -> split.route(region)).toList();
        Optional<String> wrongPixels = telling.stream()
                .filter(split -> !split.arc().observation().pixelsRight())
                .filter(split ->
                        split.steps(region).anyMatch(step -> !split.arc().rightIn(region, step)))
                .findFirst()
                .map(split -> Words.sentence(split.arc().observation()) + " It goes astray in " + region.title + ".");
        List<Diagnosis> found = new ArrayList<>();
        for (Diagnosis each : RecurrenceFaults.diagnose(routes, Leg.scalings(region, shape.wording()), wrongPixels)) {
            found.addAll(reporting ? Causes.sharpen(each, routes) : List.of(each));
        }
        return found;
    }

    /** Values that are all one step ahead would pass for wrong starts and updates in both regions. */
    private List<Diagnosis> reportedLate() {
        List<Route<Leg>> routes =
                splits.stream().map(split -> split.route(Region.FIRST)).toList();
        return Causes.reportedLate(routes).stream().toList();
    }

    private Optional<Diagnosis> regionSwitch() {
        boolean oneRegion = splits.stream()
                        .allMatch(split ->
                                split.track().firstSteps() == split.track().steps())
                || splits.stream().allMatch(split -> split.track().firstSteps() == 0);
        return splits.stream()
                .filter(split -> !split.arc().observation().passed())
                .filter(split ->
                        !split.arc().acceptedSwitches().contains(split.track().firstSteps()))
                .findFirst()
                .map(
                        split -> new Diagnosis(
                                oneRegion ? "one-region" : "region-switch",
                                "On " + split.arc().conic() + " you take "
                                        + Words.count(split.track().firstSteps(), "step")
                                        + " in region 1, but the slope passes 45° after "
                                        + split.arc().acceptedSwitches().get(0)
                                        + ". Let x lead up to there and y from there on: look at the test that ends region 1."));
    }

    private Optional<Diagnosis> gap() {
        List<Split> gapped = splits.stream()
                .filter(split -> split.arc()
                        .gaps()
                        .equals(List.of(split.track().points().get(split.track().firstSteps()))))
                .toList();
        return gapped.stream()
                .filter(split -> 2 * gapped.size() > splits.size())
                .findFirst()
                .map(
                        split -> new Diagnosis(
                                "switch-pixel-missing",
                                "On " + split.arc().conic() + " you leave out "
                                        + Words.pixels(split.arc()
                                                .conic()
                                                .images(split.arc().gaps().get(0)))
                                        + ", where the regions meet. One of your loops plots before its step, and the other after it."));
    }
}
