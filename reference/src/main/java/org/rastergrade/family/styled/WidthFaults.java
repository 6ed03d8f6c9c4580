package org.rastergrade.family.styled;

import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Words;

/** The mistakes in the spans of a wide line, read from solid lines along the axes and diagonals. */
final class WidthFaults {
    private static final String DIRECTION_HINT =
            "A span lies across the longer axis: it is vertical where |dx| >= |dy|, and horizontal otherwise.";

    private WidthFaults() {}

    static Optional<Diagnosis> diagnose(List<Band> straight) {
        List<Band> solid = straight.stream()
                .filter(band -> band.stroke().solid()
                        && band.stroke().clear()
                        && band.line().major() >= 4
                        && band.observation().returned())
                .toList();
        List<Band> axes =
                solid.stream().filter(band -> band.line().minor() == 0).toList();
        List<Band> wrong = axes.stream().filter(band -> !spanRight(band)).toList();
        Optional<Band> overhanging = axes.stream()
                .filter(band -> band.stroke().width() >= 3 && !band.at(-1).isEmpty())
                .findFirst();
        if (overhanging.isPresent()) {
            Band band = overhanging.get();
            return Optional.of(
                    band.at(-1).size() > 1
                            ? band.diagnosis(
                                    "square-brush",
                                    "Each step covers one row or column of pixels, not a square, so nothing lies beyond the ends.")
                            : band.diagnosis("span-direction", DIRECTION_HINT));
        }
        if (wrong.isEmpty()) {
            return solid.stream()
                    .filter(band -> band.stroke().width() >= 3 && band.at(-1).size() == 1)
                    .findFirst()
                    .map(band -> band.diagnosis(
                            "slope-boundary", "A line at 45 degrees counts as shallow, so its spans are vertical."));
        }
        return Optional.of(explain(axes, wrong));
    }

    private static boolean spanRight(Band band) {
        Stroke stroke = band.stroke();
        return band.midway().size() == stroke.width() && band.midway().get(0) == stroke.lowest();
    }

    private static Diagnosis explain(List<Band> axes, List<Band> wrong) {
        Band first = wrong.get(0);
        if (axes.stream().allMatch(band -> band.midway().size() == 1)) {
            return describe(
                    first, "width-ignored", "Every step that is drawn covers as many pixels as the width says.");
        }
        if (wrong.stream().allMatch(band -> band.line().steep() && band.midway().size() == 1)) {
            return first.diagnosis("span-direction", DIRECTION_HINT);
        }
        if (wrong.stream().allMatch(band -> band.stroke().width() % 2 == 0)) {
            return describe(
                    first,
                    "even-width",
                    "An even width has no middle: the extra pixel goes to the side of greater x or y, whichever way the line runs.");
        }
        return wrong.stream()
                .filter(band -> band.midway().size() != band.stroke().width())
                .findFirst()
                .map(band -> describe(band, "wrong-width", "Count the passes of the loop that draws a span."))
                .orElseGet(() -> describe(
                        wrong.stream()
                                .filter(band -> band.stroke().width() % 2 == 1)
                                .findFirst()
                                .orElse(first),
                        "span-off-center",
                        "The thin line runs through the middle of each span."));
    }

    private static Diagnosis describe(Band band, String id, String hint) {
        List<Integer> span = band.midway();
        Stroke stroke = band.stroke();
        String drawn = span.isEmpty() ? "no pixel" : range(span.size(), span.get(0), span.get(span.size() - 1));
        return new Diagnosis(
                id,
                "On " + stroke + " each step covers " + drawn + "; it should cover "
                        + range(stroke.width(), stroke.lowest(), stroke.width() / 2) + ". " + hint);
    }

    private static String range(int count, int from, int to) {
        return Words.count(count, "pixel") + (count == 1 ? " at offset " + from : " at offsets " + from + " to " + to);
    }
}
