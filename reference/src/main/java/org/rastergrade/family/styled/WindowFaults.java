package org.rastergrade.family.styled;

import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Words;
import org.rastergrade.trace.Pixel;

/** The mistakes that show at the edges of the window. */
final class WindowFaults {
    private static final String EDGE_HINT =
            "The window's first row and column are 0, and its last are " + Stroke.EDGE + ".";

    private WindowFaults() {}

    static Optional<Diagnosis> plottedOutside(List<Band> bands) {
        List<Band> spilling = bands.stream()
                .filter(band -> !band.stroke().clear() && !outside(band).isEmpty())
                .toList();
        if (spilling.isEmpty()) {
            return Optional.empty();
        }
        Band first = spilling.get(0);
        String seen = "On " + first.stroke() + " you plot " + Words.pixels(outside(first)) + ", outside the window. ";
        if (spilling.stream().allMatch(band -> band.stroke().width() > 1)) {
            return Optional.of(new Diagnosis(
                    "not-clipped", seen + "Each pixel of a span needs its own test, not only the middle one."));
        }
        return Optional.of(
                spilling.stream().flatMap(band -> outside(band).stream()).allMatch(pixel -> inset(pixel) == -1)
                        ? new Diagnosis("window-edge", seen + EDGE_HINT)
                        : new Diagnosis(
                                "not-clipped", seen + "Test x and y of every pixel against both of their limits."));
    }

    /** Looks between the ends only, since a missing end is no fault of the window. */
    static Optional<Diagnosis> lostInside(List<Band> straight, boolean spansRight) {
        List<Band> losing = straight.stream()
                .filter(band -> !band.stroke().clear()
                        && band.stroke().solid()
                        && (spansRight || band.stroke().width() == 1)
                        && !lost(band).isEmpty())
                .toList();
        boolean onlyTheBorder = losing.stream().anyMatch(band -> band.stroke().width() == 1)
                && losing.stream().flatMap(band -> lost(band).stream()).allMatch(pixel -> inset(pixel) == 0);
        return losing.stream()
                .findFirst()
                .map(
                        band -> onlyTheBorder
                                ? band.diagnosis("window-edge", EDGE_HINT)
                                : band.diagnosis(
                                        "over-clipped",
                                        "Only the pixels outside the window are left out: the rest of their span, and of the line, is still drawn."));
    }

    /** Thin lines that gain pixels on the window's border, or change their course, as they cross it. */
    static Optional<Diagnosis> movedInside(List<Band> bands) {
        List<Band> moved = bands.stream()
                .filter(band -> !band.stroke().clear()
                        && band.stroke().solid()
                        && band.stroke().width() == 1)
                .filter(band -> band.observation().extra().stream().anyMatch(Stroke::inWindow))
                .toList();
        boolean roundedUp = moved.stream()
                .flatMap(band -> band.observation().extra().stream())
                .filter(Stroke::inWindow)
                .allMatch(pixel -> pixel.x() == 0 || pixel.y() == 0);
        return moved.stream()
                .findFirst()
                .map(
                        band -> roundedUp
                                ? band.diagnosis(
                                        "truncation",
                                        "A point just below 0 has become 0, as it does in a cast. Round it to the nearest pixel, and then test it.")
                                : band.diagnosis(
                                        "clamped",
                                        "Follow the whole line and leave out what is outside the window. Moving pixels or ends onto the border changes the line."));
    }

    private static List<Pixel> outside(Band band) {
        return band.observation().drawn().pixels().stream()
                .filter(pixel -> !Stroke.inWindow(pixel))
                .toList();
    }

    private static List<Pixel> lost(Band band) {
        return band.observation().missing().stream()
                .filter(pixel -> {
                    int step = band.line().along(pixel.x(), pixel.y());
                    return step > 0 && step < band.line().major();
                })
                .toList();
    }

    /** How far inside the nearest edge a pixel is: 0 on the border, and negative outside. */
    private static int inset(Pixel pixel) {
        return Math.min(Math.min(pixel.x(), pixel.y()), Stroke.EDGE - Math.max(pixel.x(), pixel.y()));
    }
}
