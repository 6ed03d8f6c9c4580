package org.rastergrade.family.styled;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rastergrade.algorithm.Diagnosis;
import org.rastergrade.algorithm.Evidence;
import org.rastergrade.algorithm.Words;
import org.rastergrade.family.line.PlainLines;
import org.rastergrade.family.line.Segment;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Pixel;

/** Names the mistakes of a styled line. Each part of the style is studied on lines that use no other part. */
final class StyledLineDiagnosis {
    /** Short lines show every mistake that is named here, and cost little to study. */
    private static final int MAX_LENGTH = 24;

    private final Evidence evidence;
    private final List<Band> bands;
    /** The directions of the axes and diagonals in which the program's thin line gets under way. */
    private final Set<Pixel> working = new HashSet<>();

    StyledLineDiagnosis(Evidence evidence) {
        this.evidence = evidence;
        bands =
                evidence
                        .matching(each -> Segment.of(each.input()).major() <= MAX_LENGTH
                                && !each.trace().ending().ranAway())
                        .stream()
                        .map(Band::of)
                        .toList();
        for (Band band : bands) {
            if (plain(band.stroke())
                    && band.line().onBoundary()
                    && band.line().major() >= 4
                    && band.midway().contains(0)) {
                working.add(direction(band.line()));
            }
        }
    }

    private static boolean plain(Stroke stroke) {
        return stroke.width() == 1 && stroke.solid() && stroke.clear();
    }

    private static Pixel direction(Segment line) {
        return new Pixel(Integer.signum(line.x1() - line.x0()), Integer.signum(line.y1() - line.y0()));
    }

    List<Diagnosis> diagnoses() {
        List<Band> straight = bands.stream()
                .filter(band ->
                        band.line().onBoundary() && (band.rightward() || working.contains(direction(band.line()))))
                .toList();
        Optional<Diagnosis> pattern = PatternFaults.diagnose(straight);
        // A program that inverts the pattern draws no solid line, which says nothing about its spans.
        boolean solidDrawn = bands.stream()
                .anyMatch(band -> band.stroke().solid() && !band.offsets().isEmpty());
        Optional<Diagnosis> width = solidDrawn ? WidthFaults.diagnose(straight) : Optional.empty();
        boolean thinIsThin = straight.stream()
                .filter(band ->
                        plain(band.stroke()) && band.rightward() && band.line().major() >= 4)
                .allMatch(band -> band.midway().equals(List.of(0)));
        boolean repeats = pattern.filter(each -> each.id().equals(PatternFaults.NOT_REPEATED))
                .isEmpty();
        List<Diagnosis> lines = thinIsThin && repeats ? thinLines() : List.of();

        List<Diagnosis> found = new ArrayList<>();
        Stream.of(lines.stream().findFirst(), width.filter(each -> repeats), pattern, colour())
                .flatMap(Optional::stream)
                .forEach(found::add);
        WindowFaults.plottedOutside(bands).ifPresent(found::add);
        if (solidDrawn && thinIsThin && repeats) {
            WindowFaults.lostInside(straight, width.isEmpty()).ifPresent(found::add);
        }
        if (lines.isEmpty() && thinIsThin) {
            WindowFaults.movedInside(bands).ifPresent(found::add);
        }
        lines.stream().skip(1).forEach(found::add);
        if (found.isEmpty()) {
            pointSpan().ifPresent(found::add);
        }
        return found;
    }

    private List<Diagnosis> thinLines() {
        return PlainLines.diagnose(evidence.matching(each -> plain(Stroke.of(each.input()))).stream()
                .map(each -> PlainLines.observe(
                        Segment.of(each.input()),
                        PlainLines.outset(
                                each.trace(),
                                each.trace().plotCount(),
                                each.trace().ending())))
                .toList());
    }

    private Optional<Diagnosis> pointSpan() {
        return bands.stream()
                .filter(band -> band.line().major() == 0 && !band.observation().passed())
                .findFirst()
                .map(
                        band -> band.diagnosis(
                                "zero-length",
                                "A single point is step 0 of a line like any other: it follows the pattern, and its span is vertical."));
    }

    private Optional<Diagnosis> colour() {
        for (Band band : bands) {
            Picture drawn = band.observation().drawn();
            int rgb = band.stroke().rgb();
            List<Pixel> wrong = drawn.pixels().stream()
                    .filter(pixel -> drawn.color(pixel) != rgb)
                    .toList();
            if (!wrong.isEmpty()) {
                int used = drawn.color(wrong.get(0));
                String seen = "On %s you draw %s in #%06X. ".formatted(band.stroke(), Words.pixels(wrong), used);
                if (used != 0) {
                    return Optional.of(
                            new Diagnosis("wrong-color", seen + "Pass rgb to out.color just as you get it."));
                }
                return Optional.of(
                        wrong.size() == drawn.size()
                                ? new Diagnosis(
                                        "color-ignored",
                                        seen + "Pixels are black unless you call out.color before you plot them.")
                                : new Diagnosis(
                                        "color-late",
                                        seen + "out.color affects only the pixels that are plotted after it."));
            }
        }
        return Optional.empty();
    }
}
